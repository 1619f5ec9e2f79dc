package dev.reduct.binding.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Combines the results for the parts of one sort, from the leaves up. */
final class Folding<T, R> extends OpeningWalk {
  /** A node as the walk's memo knows it. If the memo skips a node, its results are still found. */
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

  /**
   * For a node of the sort, its result. For any other, those of its children that have any: they
   * are not copied, which would be quadratic along a chain of such nodes.
   */
  private record Results<R>(List<R> own, List<Results<R>> inside) {
    boolean isEmpty() {
      return own.isEmpty() && inside.isEmpty();
    }

    List<R> inOrder() {
      List<R> all = new ArrayList<>();
      for (Deque<Results<R>> rest = new ArrayDeque<>(List.of(this)); !rest.isEmpty(); ) {
        Results<R> next = rest.pop();
        all.addAll(next.own);
        next.inside.reversed().forEach(rest::push);
      }
      return Collections.unmodifiableList(all);
    }
  }

  private final NodeBacked<T> syntax;
  private final BiFunction<? super T, List<R>, ? extends R> combine;
  private final Map<Visited, Results<R>> results = new HashMap<>();

  Folding(NodeBacked<T> syntax, BiFunction<? super T, List<R>, ? extends R> combine) {
    this.syntax = syntax;
    this.combine = combine;
  }

  R resultOf(Node root) {
    mapped(root);
    return resultsOf(root).own.getFirst();
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    List<Results<R>> inside = new ArrayList<>();
    entered.children().forEach(part -> inside.add(resultsOf(part)));
    inside.removeIf(Results::isEmpty);
    Results<R> found = new Results<>(List.of(), inside);
    if (syntax.isOfSort(node)) {
      R result = combine.apply(syntax.valueOf(node), found.inOrder());
      found = new Results<>(Collections.singletonList(result), List.of());
    }
    results.put(new Visited(key(node), scope(node)), found);
    return node;
  }

  private Results<R> resultsOf(Node node) {
    return Objects.requireNonNull(results.get(new Visited(key(node), scope(node))));
  }
}
