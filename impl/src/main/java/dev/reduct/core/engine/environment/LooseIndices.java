package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Visits the loose indices of a node, and may put closed nodes in their place. */
final class LooseIndices extends Traversal {
  private static final int BYTES_PER_NODE = 48;
  private static final int BYTES_PER_PART = 4;

  private final IntFunction<@Nullable Node> replacement;
  private int binders;
  private long bytesCopied;

  private LooseIndices(IntFunction<@Nullable Node> replacement) {
    this.replacement = replacement;
  }

  /** Returns the loose indices of {@code node} in ascending order. */
  static int[] of(Node node) {
    IntStream.Builder found = IntStream.builder();
    replace(
        node,
        index -> {
          found.add(index);
          return null;
        });
    return found.build().sorted().distinct().toArray();
  }

  /** Returns {@code node} with each loose index replaced, unless its replacement is null. */
  static Node replace(Node node, IntFunction<@Nullable Node> replacement) {
    return new LooseIndices(replacement).apply(node);
  }

  /**
   * Returns about how many bytes of {@code node} are copied when its loose indices are replaced.
   */
  static long bytesCopied(Node node) {
    LooseIndices visitor = new LooseIndices(index -> null);
    visitor.apply(node);
    return visitor.bytesCopied;
  }

  @Override
  protected boolean affects(Node node) {
    bytesCopied += BYTES_PER_PART;
    return node.range() > binders;
  }

  @Override
  protected int level() {
    return binders;
  }

  @Override
  protected Node visit(Node node) {
    if (node.isVariable()) {
      return Objects.requireNonNullElse(replacement.apply(node.range() - 1 - binders), node);
    }
    bytesCopied += BYTES_PER_NODE;
    int bound = node instanceof BinderNode ? 1 : 0;
    binders += bound;
    Node result = node.map(this);
    binders -= bound;
    return result;
  }
}
