package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.RecvChannel}. */
public final class RecvChannelNode extends RecvNode<Channel> implements Proc.RecvChannel {
  public RecvChannelNode(Channel channel, Binder<Channel, Proc> next, @Nullable Span span) {
    super(channel, next, span);
  }

  @Override
  Node with(Channel channel, Binder<Channel, Proc> next) {
    return new RecvChannelNode(channel, next, span());
  }
}
