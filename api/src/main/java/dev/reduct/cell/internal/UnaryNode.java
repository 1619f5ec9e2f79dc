package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Unary}. */
public final class UnaryNode extends ProcNode implements CellProc.Unary {
  private final CellProc.Prefix operator;
  private final CellProc operand;

  public UnaryNode(CellProc.Prefix operator, CellProc operand, @Nullable Span span) {
    super(Summary.of(operand), span);
    this.operator = Objects.requireNonNull(operator);
    this.operand = Objects.requireNonNull(operand);
  }

  @Override
  public CellProc.Prefix operator() {
    return operator;
  }

  @Override
  public CellProc operand() {
    return operand;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newOperand = mapper.apply(operand);
    return newOperand == operand ? this : new UnaryNode(operator, newOperand, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof UnaryNode that
        && operator == that.operator
        && parts.same(operand, that.operand);
  }

  @Override
  protected int dataHash() {
    return operator.toString().hashCode();
  }
}
