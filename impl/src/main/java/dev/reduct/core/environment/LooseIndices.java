package dev.reduct.core.environment;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Visits the loose indices of a node, and may put closed nodes in their place. */
final class LooseIndices extends Traversal {
  private final IntFunction<@Nullable Node> replacement;
  private int binders;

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

  @Override
  protected boolean affects(Node node) {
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
    int bound = node instanceof BinderNode ? 1 : 0;
    binders += bound;
    Node result = node.map(this);
    binders -= bound;
    return result;
  }
}
