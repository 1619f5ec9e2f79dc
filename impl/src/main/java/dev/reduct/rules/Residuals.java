package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Tables.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judgments that still wait when a table gets an answer, such as {@code ?S <: Bool} for a
 * supertype {@code ?S -> T}. To drop one only adds answers, but too many are then left to refute
 * anything.
 */
final class Residuals {
  private Residuals() {}

  /**
   * Returns a goal on an unknown that only passes a bound on to other goals, and can be run since
   * it says something about that unknown.
   */
  static Search.@Nullable Suspension nextToForce(Solver solver) {
    List<Search.Suspension> waiting = waiting(solver);
    if (waiting.size() < 2) {
      return null;
    }
    Set<Node> visible = Collections.newSetFromMap(new IdentityHashMap<>());
    solver.given.forEach(it -> visible.addAll(solver.unknownsOf(it)));
    for (Search.Suspension suspension : waiting) {
      Call call = callOf(suspension);
      Node subject = subjectOf(call);
      if (!visible.contains(subject)
          && !call.relation().isTransitive()
          && results(call).anyMatch(it -> !(it instanceof Unknown))
          && waiting.stream()
              .flatMap(it -> results(callOf(it)))
              .anyMatch(it -> solver.unknownsOf(it).contains(subject))) {
        return suspension;
      }
    }
    return null;
  }

  /**
   * Returns at most one call on each visible unknown. A chain of a transitive relation is one call.
   */
  static List<Call> worthKeeping(Solver solver, Predicate<Unknown> isVisible) {
    List<Call> all = waiting(solver).stream().map(Residuals::callOf).toList();
    List<Call> kept = new ArrayList<>();
    for (Call call : all) {
      if (subjectOf(call) instanceof Unknown subject
          && isVisible.test(subject)
          && kept.stream().noneMatch(it -> subjectOf(it) == subject)) {
        Call direct = call.relation().isTransitive() ? shortened(call, all, isVisible) : call;
        if (results(direct)
            .anyMatch(it -> !(it instanceof Unknown unknown) || isVisible.test(unknown))) {
          kept.add(direct);
        }
      }
    }
    return kept;
  }

  private static Call shortened(Call call, List<Call> all, Predicate<Unknown> isVisible) {
    int subject = call.relation().subject();
    List<Node> arguments = new ArrayList<>(call.arguments());
    for (int links = 0;
        links < all.size()
            && arguments.getLast() instanceof Unknown middle
            && !isVisible.test(middle);
        links++) {
      all.stream()
          .filter(it -> it.relation() == call.relation() && subjectOf(it) == middle)
          .filter(
              it ->
                  IntStream.range(0, subject)
                      .allMatch(i -> it.arguments().get(i) == arguments.get(i)))
          .findFirst()
          .ifPresent(next -> arguments.set(subject + 1, next.arguments().getLast()));
    }
    return new Call(call.relation(), arguments);
  }

  private static List<Search.Suspension> waiting(Solver solver) {
    return solver.suspended.stream()
        .filter(
            it ->
                !it.isOver && it.goal != null && it.goal.relation.kind() == Relation.Kind.JUDGMENT)
        .toList();
  }

  private static Call callOf(Search.Suspension suspension) {
    Goal goal = Objects.requireNonNull(suspension.goal);
    return new Call(goal.relation, Stream.of(goal.arguments).map(Unknown::follow).toList());
  }

  private static Node subjectOf(Call call) {
    return call.arguments().get(call.relation().subject());
  }

  private static Stream<Node> results(Call call) {
    return call.arguments().stream().skip(call.relation().subject() + 1L);
  }
}
