package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellType;
import java.util.List;

/** The class behind {@link CellType.Product}. */
public final class ProductTypeNode extends PhraseNode implements CellType.Product {
  private final List<CellType> items;

  public ProductTypeNode(List<CellType> items) {
    super(Summary.ofAll(items.toArray()), null);
    if (items.size() == 1) {
      throw new IllegalArgumentException("a product never has exactly one item");
    }
    this.items = List.copyOf(items);
  }

  @Override
  public List<CellType> items() {
    return items;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellType> newItems = mapAll(mapper, items);
    return newItems == items ? this : new ProductTypeNode(newItems);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ProductTypeNode that
        && parts.allSame(items.toArray(), that.items.toArray());
  }

  @Override
  protected int dataHash() {
    return "Product".hashCode();
  }
}
