package dev.reduct.explore;

import dev.reduct.binding.Parts;
import dev.reduct.binding.Syntax;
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
 * @param holes the positions of the parts of a term that may step, in the order in which they do
 */
record Congruence<S>(
    Syntax<S> syntax, Function<S, List<Transition<S>>> rules, Function<S, List<Integer>> holes) {
  /** The part at {@code position} of a term, which stands in the {@code outer} context. */
  private record Hole<S>(Parts<S> parts, int position, @Nullable Hole<S> outer) {}

  /** Offers the steps of {@code term}, the outermost first, until {@code wantsMore} says no. */
  void offer(S term, Predicate<Move<S>> wantsMore) {
    Deque<Hole<S>> pending = new ArrayDeque<>();
    Hole<S> context = null;
    S focus = term;
    while (true) {
      for (Transition<S> step : rules.apply(focus)) {
        if (!wantsMore.test(plugged(term, step, context))) {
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

  private List<Hole<S>> holesOf(S term, @Nullable Hole<S> context) {
    List<Integer> positions = holes.apply(term);
    if (positions.isEmpty()) {
      return List.of();
    }
    Parts<S> parts = syntax.parts(term);
    for (int position : positions) {
      if (position < 0 || position >= parts.size()) {
        throw new IllegalArgumentException(
            "%d is no position in a %s, which has %d parts"
                .formatted(position, term.getClass().getSimpleName(), parts.size()));
      }
    }
    return positions.stream().map(position -> new Hole<>(parts, position, context)).toList();
  }

  private Move<S> plugged(S source, Transition<S> step, @Nullable Hole<S> context) {
    S whole = step.target();
    List<Integer> upwards = new ArrayList<>();
    for (Hole<S> hole = context; hole != null; hole = hole.outer) {
      List<S> parts = new ArrayList<>(hole.parts);
      parts.set(hole.position, whole);
      whole = hole.parts.rebuild(parts);
      upwards.add(hole.position);
    }
    S target = whole;
    return new Move<>(
        new Transition<>(step.rule(), target),
        upwards::reversed,
        () -> Change.toResult(syntax, source, target, upwards.reversed()));
  }
}
