package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Not}. */
public final class NotNode extends UnaryNode implements DataExpr.Not {
  public NotNode(DataExpr operand, @Nullable Span span) {
    super(operand, span);
  }

  @Override
  Node with(DataExpr operand) {
    return new NotNode(operand, span());
  }
}
