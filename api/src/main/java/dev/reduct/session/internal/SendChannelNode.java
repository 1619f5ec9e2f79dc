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

/** The class behind {@link Proc.SendChannel}. */
public final class SendChannelNode extends ProcNode implements Proc.SendChannel {
  private final Channel channel;
  private final Channel sent;
  private final Proc next;

  public SendChannelNode(Channel channel, Channel sent, Proc next, @Nullable Span span) {
    super(Summary.of(channel, sent, next), span);
    this.channel = Objects.requireNonNull(channel);
    this.sent = Objects.requireNonNull(sent);
    this.next = Objects.requireNonNull(next);
  }

  @Override
  public Channel channel() {
    return channel;
  }

  @Override
  public Channel sent() {
    return sent;
  }

  @Override
  public Proc next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    Channel newSent = mapper.apply(sent);
    Proc newNext = mapper.apply(next);
    return newChannel == channel && newSent == sent && newNext == next
        ? this
        : new SendChannelNode(newChannel, newSent, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SendChannelNode that
        && parts.same(channel, that.channel)
        && parts.same(sent, that.sent)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "SendChannel".hashCode();
  }
}
