package dev.reduct.binding.internal;

import dev.reduct.stack.Depth;
import org.jspecify.annotations.Nullable;

/** Alpha-equivalence, which on locally nameless syntax is equality of structure. */
public final class Comparison {
  private final Depth depth = new Depth();
  private final Memo<Boolean> memo = new Memo<>();

  Comparison() {}

  /** Tells whether two parts are equal, or both absent. */
  public boolean same(@Nullable Object left, @Nullable Object right) {
    if (left == right) {
      return true;
    }
    return left != null && right != null && sameNodes((Node) left, (Node) right);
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

  private boolean sameNodes(Node left, Node right) {
    int leftHash = left.hash;
    int rightHash = right.hash;
    if (leftHash != rightHash && leftHash != 0 && rightHash != 0) {
      return false;
    }
    Boolean known = memo.recall(left, right, 0);
    if (known != null) {
      return known;
    }
    long mark = memo.start();
    return memo.finish(mark, left, right, 0, depth.descend(() -> left.matches(right, this)));
  }
}
