package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;

/** The class behind {@link Type.Top}. */
public final class TopTypeNode extends TypeNode implements Type.Top {

  public TopTypeNode() {
    super(Summary.LEAF);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TopTypeNode;
  }

  @Override
  protected int dataHash() {
    return "Top".hashCode();
  }
}
