package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A process that sends a {@code T}: a channel, a type or a value. */
public abstract class SendNode<T> extends ProcNode {
  private final Channel channel;
  private final T sent;
  private final Proc next;

  SendNode(Channel channel, T sent, Proc next, @Nullable Span span) {
    super(Summary.of(channel, sent, next), span);
    this.channel = Objects.requireNonNull(channel);
    this.sent = Objects.requireNonNull(sent);
    this.next = Objects.requireNonNull(next);
  }

  abstract Node with(Channel channel, T sent, Proc next);

  public final Channel channel() {
    return channel;
  }

  public final T sent() {
    return sent;
  }

  public final Proc next() {
    return next;
  }

  @Override
  public final Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    T newSent = mapper.apply(sent);
    Proc newNext = mapper.apply(next);
    return newChannel == channel && newSent == sent && newNext == next
        ? this
        : with(newChannel, newSent, newNext);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof SendNode<?> that
        && getClass() == that.getClass()
        && parts.same(channel, that.channel)
        && parts.same(sent, that.sent)
        && parts.same(next, that.next);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
