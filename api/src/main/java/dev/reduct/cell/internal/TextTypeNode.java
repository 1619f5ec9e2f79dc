package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;

/** The class behind {@link CellType.Text}. */
public final class TextTypeNode extends PhraseNode implements CellType.Text {

  public TextTypeNode() {
    super(Summary.LEAF, null);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TextTypeNode;
  }

  @Override
  protected int dataHash() {
    return "Text".hashCode();
  }
}
