package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;
import java.util.List;

/** The class behind {@link CellType.Cells}. */
public final class CellsTypeNode extends PhraseNode implements CellType.Cells {
  private final List<CellType.Element> elements;

  public CellsTypeNode(List<CellType.Element> elements) {
    super(Summary.ofAll(elements.toArray()), null);
    this.elements = List.copyOf(elements);
  }

  @Override
  public List<CellType.Element> elements() {
    return elements;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellType.Element> newElements = mapAll(mapper, elements);
    return newElements == elements ? this : new CellsTypeNode(newElements);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof CellsTypeNode that
        && parts.allSame(elements.toArray(), that.elements.toArray());
  }

  @Override
  protected int dataHash() {
    return "Cells".hashCode();
  }
}
