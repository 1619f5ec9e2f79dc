package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.Spawn}. */
public final class SpawnNode extends ProcNode implements Proc.Spawn {
  private final ProcCall call;
  private final Binder<Channel, Proc> next;

  public SpawnNode(ProcCall call, Binder<Channel, Proc> next, @Nullable Span span) {
    super(Summary.of(call, next), span);
    this.call = Objects.requireNonNull(call);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public ProcCall call() {
    return call;
  }

  @Override
  public Binder<Channel, Proc> next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    ProcCall newCall = mapper.apply(call);
    Binder<Channel, Proc> newNext = mapper.apply(next);
    return newCall == call && newNext == next ? this : new SpawnNode(newCall, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SpawnNode that
        && parts.same(call, that.call)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "Spawn".hashCode();
  }
}
