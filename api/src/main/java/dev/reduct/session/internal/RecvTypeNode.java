package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.RecvType}. */
public final class RecvTypeNode extends RecvNode<SessionType> implements Proc.RecvType {
  public RecvTypeNode(Channel channel, Binder<SessionType, Proc> next, @Nullable Span span) {
    super(channel, next, span);
  }

  @Override
  Node with(Channel channel, Binder<SessionType, Proc> next) {
    return new RecvTypeNode(channel, next, span());
  }
}
