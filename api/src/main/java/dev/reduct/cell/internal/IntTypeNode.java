package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;

/** The class behind {@link CellType.Int}. */
public final class IntTypeNode extends PhraseNode implements CellType.Int {

  public IntTypeNode() {
    super(Summary.LEAF, null);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof IntTypeNode;
  }

  @Override
  protected int dataHash() {
    return "Int".hashCode();
  }
}
