package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.With}. */
public final class WithTypeNode extends TypeNode implements Type.With {
  private final Type left;
  private final Type right;

  public WithTypeNode(Type left, Type right) {
    super(Summary.of(left, right));
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
  }

  @Override
  public Type left() {
    return left;
  }

  @Override
  public Type right() {
    return right;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newLeft = mapper.apply(left);
    Type newRight = mapper.apply(right);
    return newLeft == left && newRight == right ? this : new WithTypeNode(newLeft, newRight);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof WithTypeNode that
        && parts.same(left, that.left)
        && parts.same(right, that.right);
  }

  @Override
  protected int dataHash() {
    return "With".hashCode();
  }
}
