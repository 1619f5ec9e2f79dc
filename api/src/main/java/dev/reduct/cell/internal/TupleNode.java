package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Tuple}. */
public final class TupleNode extends ProcNode implements CellProc.Tuple {
  private final List<CellProc> items;

  public TupleNode(List<CellProc> items, @Nullable Span span) {
    super(Summary.value(Summary.ofAll(items.toArray()), allValues(items)), span);
    if (items.size() == 1) {
      throw new IllegalArgumentException("a tuple never has exactly one item");
    }
    this.items = List.copyOf(items);
  }

  @Override
  public List<CellProc> items() {
    return items;
  }

  private static boolean allValues(List<CellProc> items) {
    for (CellProc item : items) {
      if (!item.isValue()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellProc> newItems = mapAll(mapper, items);
    return newItems == items ? this : new TupleNode(newItems, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof TupleNode that && parts.allSame(items.toArray(), that.items.toArray());
  }

  @Override
  protected int dataHash() {
    return "Tuple".hashCode();
  }
}
