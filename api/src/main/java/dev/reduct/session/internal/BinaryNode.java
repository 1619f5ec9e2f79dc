package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataExpr.Infix;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link DataExpr.Binary}. */
public final class BinaryNode extends DataNode implements DataExpr.Binary {
  private final Infix operator;
  private final DataExpr left;
  private final DataExpr right;

  public BinaryNode(Infix operator, DataExpr left, DataExpr right, @Nullable Span span) {
    super(Summary.of(left, right), span);
    this.operator = Objects.requireNonNull(operator);
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
  }

  @Override
  public Infix operator() {
    return operator;
  }

  @Override
  public DataExpr left() {
    return left;
  }

  @Override
  public DataExpr right() {
    return right;
  }

  @Override
  public Node map(Mapper mapper) {
    DataExpr newLeft = mapper.apply(left);
    DataExpr newRight = mapper.apply(right);
    return newLeft == left && newRight == right
        ? this
        : new BinaryNode(operator, newLeft, newRight, span());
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
    return "Binary".hashCode() + operator.name().hashCode();
  }
}
