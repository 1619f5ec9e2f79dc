package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Summary;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the classes of processes share. Each also implements its case of {@code CellProc}. */
public abstract class ProcNode extends PhraseNode {
  ProcNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  /** An address, which is a value once its target is a name. */
  public abstract static class Addressing extends ProcNode {
    Addressing(long summary, CellProc target, @Nullable Span span) {
      super(Summary.value(summary, target instanceof RefNode), span);
    }
  }

  /** A parallel composition, which works out its width when it is built. */
  public abstract static class Composition extends ProcNode {
    private final long width;

    Composition(long summary, List<CellProc> items, @Nullable Span span) {
      super(summary, span);
      long sum = 0;
      for (CellProc item : items) {
        sum = saturated(sum + widthOf(item));
      }
      this.width = sum;
    }

    /**
     * Returns how many parts a process falls into, without {@code nil} and with each reaction
     * alone.
     */
    public static long widthOf(CellProc process) {
      if (process instanceof Composition parallel) {
        return parallel.width;
      }
      if (process instanceof DefineNode define) {
        return define.reactions().size();
      }
      return process instanceof InertNode ? 0 : 1;
    }

    /**
     * Mends a sum of two counts that has overflowed. Shared parts can double a count with each
     * line.
     */
    public static long saturated(long sum) {
      return sum < 0 ? Long.MAX_VALUE : sum;
    }
  }
}
