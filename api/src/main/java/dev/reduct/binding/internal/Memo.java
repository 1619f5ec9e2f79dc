package dev.reduct.binding.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a walk over a graph of nodes from being a walk over a tree.
 *
 * <p>A result is kept only if it took some work that no kept result covers, and a node is looked up
 * only if it was ever kept. So a small or unshared term pays next to nothing, and a second visit to
 * any node costs a bounded amount. A result is kept for a node in a <em>place</em>: an object,
 * compared by identity, and a number.
 */
public final class Memo<R> {
  private static final int WORTH_KEEPING = 32;
  private static final int SMALL_WALK = 2_000;

  private @Nullable Map<Key, R> results;
  private long visits;
  private long uncovered;

  /** Returns the result that is kept for {@code node} in this place, if there is one. */
  public @Nullable R recall(Node node, @Nullable Object scope, int level) {
    uncovered++;
    return node.has(Node.MEMOISED) && results != null
        ? results.get(new Key(node, scope, level))
        : null;
  }

  /** Starts a visit, and returns the mark to give to {@link #finish}. */
  public long start() {
    visits++;
    return uncovered;
  }

  /** Ends the visit that started at {@code mark}, and returns {@code result}. */
  public R finish(long mark, Node node, @Nullable Object scope, int level, R result) {
    if (uncovered - mark >= WORTH_KEEPING) {
      keep(mark, node, scope, level, result);
    }
    return result;
  }

  /** Ends the visit that started at {@code mark}; in a large walk, its result is kept for sure. */
  void keep(long mark, Node node, @Nullable Object scope, int level, R result) {
    if (isLargeWalk()) {
      if (results == null) {
        results = new HashMap<>();
      }
      results.put(new Key(node, scope, level), result);
      node.set(Node.MEMOISED);
      uncovered = mark;
    }
  }

  boolean isLargeWalk() {
    return visits > SMALL_WALK;
  }

  private record Key(Node node, @Nullable Object scope, int level) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && node == that.node
          && scope == that.scope
          && level == that.level;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * System.identityHashCode(node) + System.identityHashCode(scope)) + level;
    }
  }
}
