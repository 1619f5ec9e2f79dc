package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.SendChannel}. */
public final class SendChannelNode extends SendNode<Channel> implements Proc.SendChannel {
  public SendChannelNode(Channel channel, Channel sent, Proc next, @Nullable Span span) {
    super(channel, sent, next, span);
  }

  @Override
  Node with(Channel channel, Channel sent, Proc next) {
    return new SendChannelNode(channel, sent, next, span());
  }
}
