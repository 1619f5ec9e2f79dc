package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.Base}. */
public final class BaseTypeNode extends TypeNode implements Type.Base {
  private final String name;

  public BaseTypeNode(String name) {
    super(Summary.LEAF);
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof BaseTypeNode that && name.equals(that.name);
  }

  @Override
  protected int dataHash() {
    return "Base".hashCode() + name.hashCode();
  }
}
