package dev.reduct.session.internal;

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

/** The class behind {@link Proc.SendType}. */
public final class SendTypeNode extends ProcNode implements Proc.SendType {
  private final Channel channel;
  private final SessionType sent;
  private final Proc next;

  public SendTypeNode(Channel channel, SessionType sent, Proc next, @Nullable Span span) {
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
  public SessionType sent() {
    return sent;
  }

  @Override
  public Proc next() {
    return next;
  }

  @Override
  public Node map(Mapper mapper) {
    Channel newChannel = mapper.apply(channel);
    SessionType newSent = mapper.apply(sent);
    Proc newNext = mapper.apply(next);
    return newChannel == channel && newSent == sent && newNext == next
        ? this
        : new SendTypeNode(newChannel, newSent, newNext, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SendTypeNode that
        && parts.same(channel, that.channel)
        && parts.same(sent, that.sent)
        && parts.same(next, that.next);
  }

  @Override
  protected int dataHash() {
    return "SendType".hashCode();
  }
}
