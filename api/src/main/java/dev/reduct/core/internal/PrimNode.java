package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Term.Prim}. */
public final class PrimNode extends TermNode implements Term.Prim {
  private final Operator operator;
  private final Term left;
  private final Term right;

  public PrimNode(Operator operator, Term left, Term right, @Nullable Span span) {
    super(Form.PRIM, Summary.of(left, right), span);
    this.operator = Objects.requireNonNull(operator);
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
  }

  @Override
  public Operator operator() {
    return operator;
  }

  @Override
  public Term left() {
    return left;
  }

  @Override
  public Term right() {
    return right;
  }

  @Override
  public Node map(Mapper mapper) {
    Term newLeft = mapper.apply(left);
    Term newRight = mapper.apply(right);
    return newLeft == left && newRight == right
        ? this
        : new PrimNode(operator, newLeft, newRight, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof PrimNode that
        && operator == that.operator
        && parts.same(left, that.left)
        && parts.same(right, that.right);
  }

  @Override
  protected int dataHash() {
    return super.dataHash() + operator.name().hashCode();
  }
}
