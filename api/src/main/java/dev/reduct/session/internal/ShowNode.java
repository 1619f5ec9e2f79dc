package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Show}. */
public final class ShowNode extends UnaryNode implements DataExpr.Show {
  public ShowNode(DataExpr operand, @Nullable Span span) {
    super(operand, span);
  }

  @Override
  Node with(DataExpr operand) {
    return new ShowNode(operand, span());
  }
}
