package dev.reduct.binding.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines the results for the parts of one sort, from the leaves up. */
final class Folding<T, R> extends OpeningWalk {
  /** What the walk's memo goes by, so that a visit which it skips has its results here. */
  private record Visited(Node key, @Nullable Object scope) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Visited that && key == that.key && scope == that.scope;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(key) + System.identityHashCode(scope);
    }
  }

  private final NodeBacked<T> syntax;
  private final BiFunction<? super T, List<R>, ? extends R> combine;

  /** For a node of the sort, its result. For any other, those of the nearest ones inside it. */
  private final Map<Visited, List<R>> results = new HashMap<>();

  Folding(NodeBacked<T> syntax, BiFunction<? super T, List<R>, ? extends R> combine) {
    this.syntax = syntax;
    this.combine = combine;
  }

  R resultOf(Node root) {
    mapped(root);
    return resultsOf(root).getFirst();
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    List<R> inside = new ArrayList<>();
    entered.children().forEach(part -> inside.addAll(resultsOf(part)));
    results.put(
        new Visited(key(node), scope(node)),
        syntax.isOfSort(node)
            ? Collections.singletonList(
                combine.apply(syntax.valueOf(node), Collections.unmodifiableList(inside)))
            : inside);
    return node;
  }

  private List<R> resultsOf(Node node) {
    return Objects.requireNonNull(results.get(new Visited(key(node), scope(node))));
  }
}
