package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.Primitive}. */
public final class PrimitiveTypeNode extends TypeNode implements Type.Primitive {
  private final Type.Primitive.Kind kind;

  public PrimitiveTypeNode(Type.Primitive.Kind kind) {
    super(Summary.LEAF);
    this.kind = Objects.requireNonNull(kind);
  }

  @Override
  public Type.Primitive.Kind kind() {
    return kind;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof PrimitiveTypeNode that && kind == that.kind;
  }

  @Override
  protected int dataHash() {
    return "Primitive".hashCode() + kind.name().hashCode();
  }
}
