package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Show}. */
public final class ShowNode extends DataNode implements DataExpr.Show {
  private final DataExpr operand;

  public ShowNode(DataExpr operand, @Nullable Span span) {
    super(Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public DataExpr operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    DataExpr newOperand = mapper.apply(operand);
    return newOperand == operand ? this : new ShowNode(newOperand, span());
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ShowNode that && parts.same(operand, that.operand);
  }

  @Override
  protected int dataHash() {
    return "Show".hashCode();
  }
}
