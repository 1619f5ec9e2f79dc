package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Proc.SendValue}. */
public final class SendValueNode extends SendNode<DataExpr> implements Proc.SendValue {
  public SendValueNode(Channel channel, DataExpr sent, Proc next, @Nullable Span span) {
    super(channel, sent, next, span);
  }

  @Override
  Node with(Channel channel, DataExpr sent, Proc next) {
    return new SendValueNode(channel, sent, next, span());
  }
}
