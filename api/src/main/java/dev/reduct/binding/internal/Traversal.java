package dev.reduct.binding.internal;

import dev.reduct.stack.Depth;
import org.jspecify.annotations.Nullable;

/**
 * A recursive mapper that takes any depth and any sharing. One instance serves one job. It is freer
 * than a {@link Walk}, and slower on very deep syntax.
 */
public abstract class Traversal extends Mapper {
  private final Depth depth = new Depth();
  private final Memo<Node> memo = new Memo<>();

  /** Tells whether {@code node} may need a visit. If not, it stays as it is. */
  protected abstract boolean affects(Node node);

  /** Returns the replacement of {@code node}; it recurses with {@code node.map(this)}. */
  protected abstract Node visit(Node node);

  /** Returns the number that, beside the node and the scope, decides the result of a visit. */
  protected int level() {
    return 0;
  }

  /** Returns the object that, beside the node and the level, decides the result of a visit. */
  protected @Nullable Object scope() {
    return null;
  }

  @Override
  protected final Node mapped(Node node) {
    if (!affects(node)) {
      return node;
    }
    Node known = memo.recall(node, scope(), level());
    if (known != null) {
      return known;
    }
    long mark = memo.start();
    Node result = depth.descend(() -> visit(node));
    return memo.finish(mark, node, scope(), level(), result);
  }
}
