package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A process that receives a {@code T}: a channel, a type or a value. */
public abstract class RecvNode<T> extends ProcNode {
  private final Channel channel;
  private final Binder<T, Proc> next;

  RecvNode(Channel channel, Binder<T, Proc> next, @Nullable Span span) {
    super(Summary.of(channel, next), span);
    this.channel = Objects.requireNonNull(channel);
    this.next = Objects.requireNonNull(next);
  }

  abstract Node with(Channel channel, Binder<T, Proc> next);

  public final Channel channel() {
    return channel;
  }

  public final Binder<T, Proc> next() {
    return next;
  }

  @Override
  public final Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    Binder<T, Proc> newNext = mapper.apply(next);
    return newChannel == channel && newNext == next ? this : with(newChannel, newNext);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof RecvNode<?> that
        && getClass() == that.getClass()
        && parts.same(channel, that.channel)
        && parts.same(next, that.next);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
