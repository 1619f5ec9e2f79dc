package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.RecvType}. */
public final class RecvTypeNode extends ProcNode implements Proc.RecvType {
  private final Channel channel;
  private final Binder<SessionType, Proc> next;

  public RecvTypeNode(Channel channel, Binder<SessionType, Proc> next, @Nullable Span span) {
    super(Summary.of(channel, next), span);
    this.channel = Objects.requireNonNull(channel);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public Channel channel() {
    return channel;
  }

  @Override
  public Binder<SessionType, Proc> next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    Binder<SessionType, Proc> newNext = mapper.apply(next);
    return newChannel == channel && newNext == next
        ? this
        : new RecvTypeNode(newChannel, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RecvTypeNode that
        && parts.same(channel, that.channel)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "RecvType".hashCode();
  }
}
