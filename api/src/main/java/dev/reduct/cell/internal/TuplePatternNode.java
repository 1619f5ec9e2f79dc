package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellPattern;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellPattern.Tuple}. */
public final class TuplePatternNode extends PhraseNode implements CellPattern.Tuple {
  private final List<CellPattern> items;
  private final int variables;

  public TuplePatternNode(List<CellPattern> items, @Nullable Span span) {
    super(Summary.ofAll(items.toArray()), span);
    if (items.size() == 1) {
      throw new IllegalArgumentException("a tuple never has exactly one item");
    }
    int count = 0;
    for (CellPattern item : items) {
      count += item.variables();
    }
    this.variables = count;
    this.items = List.copyOf(items);
  }

  @Override
  public List<CellPattern> items() {
    return items;
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellPattern> newItems = mapAll(mapper, items);
    return newItems == items ? this : new TuplePatternNode(newItems, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TuplePatternNode that
        && parts.allSame(items.toArray(), that.items.toArray());
  }

  @Override
  protected int dataHash() {
    return "Unpack".hashCode();
  }
}
