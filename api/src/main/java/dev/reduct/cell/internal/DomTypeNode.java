package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;

/** The class behind {@link CellType.Dom}. */
public final class DomTypeNode extends PhraseNode implements CellType.Dom {

  public DomTypeNode() {
    super(Summary.LEAF, null);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof DomTypeNode;
  }

  @Override
  protected int dataHash() {
    return "Dom".hashCode();
  }
}
