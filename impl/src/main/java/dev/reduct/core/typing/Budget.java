package dev.reduct.core.typing;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Type;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one check. Coverage is as hard as satisfiability, and a few abbreviations can stand for a
 * type of astronomical depth, so a short text could otherwise keep the checker busy for ever.
 */
final class Budget {
  private static final long MOST_ROWS = 20_000_000;
  private static final long MOST_ABBREVIATIONS_COMPARED = 5_000_000;

  /** One comparison in progress takes about as much memory as this many of the meter's frames. */
  private static final int FRAMES_PER_COMPARISON = 16;

  private static final long MOST_GENERALISED_NODES = Math.min(4_000_000, Sizes.HEAP / 2_048);

  private static final long MOST_UNROLLED = Math.min(4_000_000, Sizes.HEAP / 2_048);
  private static final long MOST_SITES = Sizes.HEAP / 2_048;

  private final Depth depth;
  private final Meter meter;
  private @Nullable Census census;
  private long calls;
  private long rows;
  private long sites;
  private long unrolled;
  private long abbreviationsCompared;
  private long abbreviationsOpen;

  Budget(Duration timeout, Depth depth) {
    this.depth = depth;
    this.meter = new Meter(Limits.DEFAULT.withTimeout(timeout));
  }

  /** Returns the result of {@code work}, run one level deeper. */
  <T> T descend(Supplier<T> work) {
    countCall();
    return depth.descend(work);
  }

  /** See {@link Depth#tryToEnter}. */
  boolean tryToEnter() {
    countCall();
    return depth.tryToEnter();
  }

  void leave() {
    depth.leave();
  }

  /** Runs {@code work} one level deeper. */
  void run(Runnable work) {
    countCall();
    depth.run(work);
  }

  /** Returns the result of {@code comparison}, which unfolds an abbreviation. */
  <T> T unfolding(Supplier<T> comparison) {
    if (++abbreviationsCompared > MOST_ABBREVIATIONS_COMPARED) {
      throw new Exceeded("the types here unfold more than 5,000,000 abbreviations");
    }
    meter.checkStack(FRAMES_PER_COMPARISON * ++abbreviationsOpen);
    T result = descend(comparison);
    abbreviationsOpen--;
    return result;
  }

  /** Returns the result of {@code comparison}, on a new pair of equi-recursive types. */
  <T> T unrolling(Supplier<T> comparison) {
    if (++unrolled > MOST_UNROLLED) {
      throw new Exceeded("the recursive types here have too many pairs of parts to compare");
    }
    return descend(comparison);
  }

  /** Counts the rows of patterns that coverage is about to look at. */
  void countRows(long count) {
    rows += count;
    if (rows > MOST_ROWS) {
      throw new Exceeded("these patterns split into more than 20,000,000 cases");
    }
  }

  /** Counts a subterm that will have a site. A small graph can be a huge tree. */
  void countSite() {
    if (++sites > MOST_SITES) {
      throw new Exceeded("written out, this term has too many subterms for the heap");
    }
  }

  /** Counts the new nodes of a type that T-TAbs binds a variable in. Each instance copies them. */
  void countGeneralised(Type type) {
    if (((Node) type).filter() != 0) {
      if (census == null) {
        census = new Census();
      }
      census.apply(type);
    }
  }

  private void countCall() {
    meter.pollAfter(++calls);
  }

  private final class Census extends Traversal {
    private long nodes;

    @Override
    protected boolean affects(Node node) {
      return node.filter() != 0 || !node.isLocallyClosed();
    }

    @Override
    protected Node visit(Node node) {
      countCall();
      if (++nodes > MOST_GENERALISED_NODES) {
        throw new Exceeded("the polymorphic types here grow too large");
      }
      if (node instanceof BinderNode<?, ?> binder) {
        binder.mapBeforeClosing(this);
      } else {
        node.map(this);
      }
      return node;
    }
  }

  /**
   * A fixed bound was exceeded. It is not a {@link Rejection}, so the checker tries no other rule.
   */
  static final class Exceeded extends RuntimeException {
    Exceeded(String message) {
      super(message, null, false, false);
    }
  }
}
