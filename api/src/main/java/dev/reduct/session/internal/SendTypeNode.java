package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.SendType}. */
public final class SendTypeNode extends SendNode<SessionType> implements Proc.SendType {
  public SendTypeNode(Channel channel, SessionType sent, Proc next, @Nullable Span span) {
    super(channel, sent, next, span);
  }

  @Override
  Node with(Channel channel, SessionType sent, Proc next) {
    return new SendTypeNode(channel, sent, next, span());
  }
}
