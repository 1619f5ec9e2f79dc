package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.LooseWalk;
import dev.reduct.binding.internal.Node;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Visits the loose indices of a node, and may put closed nodes in their place. */
final class LooseIndices extends LooseWalk {
  private static final int BYTES_PER_NODE = 48;
  private static final int BYTES_PER_PART = 4;

  private final IntFunction<@Nullable Node> replacement;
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
    return super.affects(node);
  }

  @Override
  protected Node enter(Node node) {
    bytesCopied += node.isVariable() ? 0 : BYTES_PER_NODE;
    return super.enter(node);
  }

  @Override
  protected Node replaced(Node variable, int index) {
    return Objects.requireNonNullElse(replacement.apply(index), variable);
  }
}
