package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An expression with one operand. */
public abstract class UnaryNode extends DataNode {
  private final DataExpr operand;

  UnaryNode(DataExpr operand, @Nullable Span span) {
    super(Summary.of(operand), span);
    this.operand = Objects.requireNonNull(operand);
  }

  abstract Node with(DataExpr operand);

  public final DataExpr operand() {
    return operand;
  }

  @Override
  public final Node map(Mapper mapper) {
    DataExpr newOperand = mapper.apply(operand);
    return newOperand == operand ? this : with(newOperand);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof UnaryNode that
        && getClass() == that.getClass()
        && parts.same(operand, that.operand);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
