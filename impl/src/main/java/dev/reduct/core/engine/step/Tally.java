package dev.reduct.core.engine.step;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Memo;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Counts;
import dev.reduct.core.Outcome;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Rule;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TypeNode;
import dev.reduct.meter.Meter;
import dev.reduct.stack.Depth;
import org.jspecify.annotations.Nullable;

/** Takes the {@link Counts} of a run. */
public final class Tally {
  /** The class behind {@link Counts}. */
  private record Totals(
      Outcome outcome, long betas, long otherContractions, long deepestStack, long nodes)
      implements Counts {
    @Override
    public String toString() {
      return "betas "
          + betas
          + " other "
          + otherContractions
          + " stack "
          + deepestStack
          + " nodes "
          + nodes;
    }
  }

  private record Measured(Node body, int variables, long nodes) {}

  private static final int TABLE_SIZE = 1 << 10;

  /** A run substitutes into the same few bodies again and again. */
  private final @Nullable Measured[] recent = new Measured[TABLE_SIZE];

  private long betas;
  private long others;
  private long deepest;
  private long nodes;

  /** Counts a step under so many frames. Without a contraction, it lifts an exception. */
  void add(@Nullable Contraction contraction, int depth, Meter meter) {
    if (contraction != null && contraction.rule() == Rule.E_APP_ABS) {
      betas++;
    } else {
      others++;
    }
    deepest = Math.max(deepest, depth);
    Object binder = contraction == null ? null : contraction.binder();
    if (binder != null) {
      nodes = sum(nodes, copiedBy(binder, meter));
    }
  }

  public Counts upTo(Outcome outcome) {
    return new Totals(outcome, betas, others, deepest, nodes);
  }

  private long copiedBy(Object binder, Meter meter) {
    Node body = (Node) (binder instanceof MultiBinderNode<?, ?> many ? many.nested() : binder);
    int variables = 0;
    for (; body instanceof BinderNode<?, ?> inner; variables++) {
      body = inner.unfilledBody();
    }
    int slot = System.identityHashCode(body) & (TABLE_SIZE - 1);
    Measured known = recent[slot];
    if (known == null || known.body != body || known.variables != variables) {
      known = new Measured(body, variables, new Copy(variables, meter).of(body, 0));
      recent[slot] = known;
    }
    return Math.max(0, known.nodes);
  }

  /** A body that is small as a graph can have more nodes than a long holds. */
  private static long sum(long m, long n) {
    return m + n < 0 ? Long.MAX_VALUE : m + n;
  }

  /** Counts the nodes that contain one of so many variables, which have the least indices. */
  private static final class Copy {
    private static final long UNMENTIONED = -1;

    private final int variables;
    private final Meter meter;
    private final Depth depth = new Depth();
    private final Memo<Long> memo = new Memo<>();
    private long visits;

    Copy(int variables, Meter meter) {
      this.variables = variables;
      this.meter = meter;
    }

    long of(Node node, int binders) {
      if (node.range() <= binders) {
        return UNMENTIONED;
      }
      if (node.isVariable()) {
        return node.range() <= binders + variables ? 0 : UNMENTIONED;
      }
      Long known = memo.recall(node, null, binders);
      if (known != null) {
        return known;
      }
      meter.pollAfter(++visits);
      long mark = memo.start();
      return memo.finish(mark, node, null, binders, depth.descend(() -> ofParts(node, binders)));
    }

    private long ofParts(Node node, int binders) {
      long itself = node instanceof TermNode || node instanceof TypeNode ? 1 : 0;
      long total = UNMENTIONED;
      for (Node part : node.children()) {
        long copied = of(part, node instanceof BinderNode<?, ?> ? binders + 1 : binders);
        if (copied != UNMENTIONED) {
          total = sum(total == UNMENTIONED ? itself : total, copied);
        }
      }
      return total;
    }
  }
}
