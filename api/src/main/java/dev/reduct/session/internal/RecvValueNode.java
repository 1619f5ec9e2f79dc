package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.RecvValue}. */
public final class RecvValueNode extends RecvNode<DataExpr> implements Proc.RecvValue {
  public RecvValueNode(Channel channel, Binder<DataExpr, Proc> next, @Nullable Span span) {
    super(channel, next, span);
  }

  @Override
  Node with(Channel channel, Binder<DataExpr, Proc> next) {
    return new RecvValueNode(channel, next, span());
  }
}
