package dev.reduct.session.internal;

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

/** The class behind {@link Proc.TailCall}. */
public final class TailCallNode extends ProcNode implements Proc.TailCall {
  private final Channel provided;
  private final ProcCall call;

  public TailCallNode(Channel provided, ProcCall call, @Nullable Span span) {
    super(Summary.of(provided, call), span);
    this.provided = Objects.requireNonNull(provided);
    this.call = Objects.requireNonNull(call);
  }

  @Override
  public Channel provided() {
    return provided;
  }

  @Override
  public ProcCall call() {
    return call;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newProvided = mapper.apply(provided);
    ProcCall newCall = mapper.apply(call);
    return newProvided == provided && newCall == call
        ? this
        : new TailCallNode(newProvided, newCall, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TailCallNode that
        && parts.same(provided, that.provided)
        && parts.same(call, that.call);
  }

  @Override
  protected int dataHash() {
    return "TailCall".hashCode();
  }
}
