package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellProc.Parallel}. */
public final class ParallelNode extends ProcNode implements CellProc.Parallel {
  private final List<CellProc> items;
  private final long width;

  public ParallelNode(List<CellProc> items, @Nullable Span span) {
    super(Summary.ofAll(items.toArray()), span);
    if (items.size() < 2) {
      throw new IllegalArgumentException("a parallel composition has two items or more");
    }
    this.items = List.copyOf(items);
    long sum = 0;
    for (CellProc item : items) {
      sum = saturated(sum + widthOf(item));
    }
    this.width = sum;
  }

  /**
   * Returns how many parts a process falls into, without {@code nil} and with each reaction alone.
   */
  public static long widthOf(CellProc process) {
    if (process instanceof ParallelNode parallel) {
      return parallel.width;
    }
    if (process instanceof DefineNode define) {
      return define.reactions().size();
    }
    return process instanceof InertNode ? 0 : 1;
  }

  /**
   * Mends a sum of two counts that has overflowed. Shared parts can double a count with each line.
   */
  public static long saturated(long sum) {
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  @Override
  public List<CellProc> items() {
    return items;
  }

  @Override
  public Node map(Mapper mapper) {
    List<CellProc> newItems = mapAll(mapper, items);
    return newItems == items ? this : new ParallelNode(newItems, span);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ParallelNode that
        && parts.allSame(items.toArray(), that.items.toArray());
  }

  @Override
  protected int dataHash() {
    return "Parallel".hashCode();
  }
}
