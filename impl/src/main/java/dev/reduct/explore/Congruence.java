package dev.reduct.explore;

import dev.reduct.binding.Parts;
import dev.reduct.print.internal.Lens;
import dev.reduct.print.internal.Spot;
import dev.reduct.transition.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The closure of some rules under contexts.
 *
 * @param rules gives the steps of a state whose term is a redex
 * @param holes the positions of the parts of a term that may step, in the order in which they do
 */
record Congruence<S, T>(
    Lens<S, T> lens, Function<S, List<Transition<S>>> rules, Function<T, List<Integer>> holes) {
  /** The part at {@code position} of a term, which stands in the {@code outer} context. */
  private record Hole<T>(Parts<T> parts, int position, @Nullable Hole<T> outer) {}

  /** Offers the steps of {@code state}, the outermost first, until {@code wantsMore} says no. */
  void offer(S state, Predicate<Move<S>> wantsMore) {
    Deque<Hole<T>> pending = new ArrayDeque<>();
    Hole<T> context = null;
    T focus = lens.term().apply(state);
    while (true) {
      for (Transition<S> step : rules.apply(lens.withTerm().apply(state, focus))) {
        if (!wantsMore.test(plugged(state, step, context))) {
          return;
        }
      }
      holesOf(focus, context).reversed().forEach(pending::push);
      if (pending.isEmpty()) {
        return;
      }
      context = pending.pop();
      focus = context.parts.get(context.position);
    }
  }

  private List<Hole<T>> holesOf(T term, @Nullable Hole<T> context) {
    List<Integer> positions = holes.apply(term);
    if (positions.isEmpty()) {
      return List.of();
    }
    Parts<T> parts = lens.syntax().parts(term);
    for (int position : positions) {
      if (position < 0 || position >= parts.size()) {
        throw new IllegalArgumentException(
            "%d is no position in a %s, which has %d parts of the sort %s"
                .formatted(
                    position,
                    term.getClass().getSimpleName(),
                    parts.size(),
                    lens.syntax().sort().getSimpleName()));
      }
    }
    return positions.stream().map(position -> new Hole<>(parts, position, context)).toList();
  }

  private Move<S> plugged(S source, Transition<S> step, @Nullable Hole<T> context) {
    T whole = lens.term().apply(step.target());
    List<Integer> upwards = new ArrayList<>();
    for (Hole<T> hole = context; hole != null; hole = hole.outer) {
      List<T> parts = new ArrayList<>(hole.parts);
      parts.set(hole.position, whole);
      whole = hole.parts.rebuild(parts);
      upwards.add(hole.position);
    }
    T before = lens.term().apply(source);
    T after = whole;
    List<Integer> path = upwards.reversed();
    return new Move<>(
        new Transition<>(step.rule(), lens.withTerm().apply(step.target(), after)),
        () -> new Spot<>(lens, path),
        () -> new Spot<>(lens, Change.toResult(lens.syntax(), before, after, path)));
  }
}
