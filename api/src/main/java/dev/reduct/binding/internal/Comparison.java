package dev.reduct.binding.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Alpha-equivalence, which on locally nameless syntax is equality of structure. */
public final class Comparison {
  private record Pair(Node left, Node right, @Nullable Pair next) {}

  private final Memo<Boolean> memo = new Memo<>();

  private @Nullable Pair deferred;
  private int room = Walk.RECURSIVE_LEVELS;

  private boolean ignoresParts;

  private Comparison() {}

  static boolean equal(Node left, Node right) {
    Comparison comparison = new Comparison();
    return comparison.same(left, right) && comparison.deferredAreSame();
  }

  /** Tells whether two nodes have the same form and data, whatever their children are. */
  public static boolean equalAtTheRoot(Node left, Node right) {
    Comparison comparison = new Comparison();
    comparison.ignoresParts = true;
    return left.matches(right, comparison);
  }

  /** Tells whether only the form and the data of the two roots count. */
  public boolean ignoresParts() {
    return ignoresParts;
  }

  /**
   * Tells whether two parts may be equal, or both are absent. Deep parts are compared later, so the
   * answer is good only as a conjunct of the whole.
   */
  public boolean same(@Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return true;
    }
    return left != null && right != null && (ignoresParts || sameNodes((Node) left, (Node) right));
  }

  public boolean allSame(Object[] left, Object[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int i = 0; i < left.length; i++) {
      if (!same(left[i], right[i])) {
        return false;
      }
    }
    return true;
  }

  public boolean allSame(List<?> left, List<?> right) {
    return allSame(left.toArray(), right.toArray());
  }

  public boolean sameRows(Row<?> left, Row<?> right) {
    return left.labels().equals(right.labels()) && allSame(left.parts, right.parts);
  }

  private boolean sameNodes(Node left, Node right) {
    int leftHash = left.knownHash();
    int rightHash = right.knownHash();
    if (leftHash != rightHash && leftHash != 0 && rightHash != 0) {
      return false;
    }
    Boolean known = memo.recall(left, right, 0);
    if (known != null) {
      return known;
    }
    if (room == 0) {
      deferred = new Pair(left, right, deferred);
      return true;
    }
    long mark = memo.start();
    room--;
    boolean matches = left.matches(right, this);
    room++;
    return memo.finish(mark, left, right, 0, matches);
  }

  private boolean deferredAreSame() {
    while (deferred != null) {
      Pair pair = deferred;
      deferred = pair.next;
      if (!sameNodes(pair.left, pair.right)) {
        return false;
      }
    }
    return true;
  }
}
