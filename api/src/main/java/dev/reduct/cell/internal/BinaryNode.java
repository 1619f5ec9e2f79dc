package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Binary}. */
public final class BinaryNode extends ProcNode implements CellProc.Binary {
  private final CellProc.Infix operator;
  private final CellProc left;
  private final CellProc right;

  public BinaryNode(CellProc.Infix operator, CellProc left, CellProc right, @Nullable Span span) {
    super(Summary.of(left, right), span);
    this.operator = Objects.requireNonNull(operator);
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
  }

  @Override
  public CellProc.Infix operator() {
    return operator;
  }

  @Override
  public CellProc left() {
    return left;
  }

  @Override
  public CellProc right() {
    return right;
  }

  @Override
  public Node map(Mapper mapper) {
    CellProc newLeft = mapper.apply(left);
    CellProc newRight = mapper.apply(right);
    return newLeft == left && newRight == right
        ? this
        : new BinaryNode(operator, newLeft, newRight, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BinaryNode that
        && operator == that.operator
        && parts.same(left, that.left)
        && parts.same(right, that.right);
  }

  @Override
  protected int dataHash() {
    return operator.toString().hashCode();
  }
}
