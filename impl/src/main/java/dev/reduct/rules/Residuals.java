package dev.reduct.rules;

import java.util.stream.Stream;
import java.util.Set;
import java.util.function.Predicate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.stream.IntStream;
import java.util.IdentityHashMap;
import java.util.Collections;
import java.util.ArrayList;
import dev.reduct.rules.Tables.Call;

/**
 * The judgments that still wait when a table gets an answer, such as {@code ?S <: Bool} for a
 * supertype {@code ?S -> T}. To drop one only adds answers, but too many are then left to refute anything.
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
          && !isTransitive(call.relation())
          && results(call).anyMatch(it -> !(it instanceof Unknown))
          && waiting.stream().flatMap(it -> results(callOf(it))).anyMatch(it -> it == subject)) {
        return suspension;
      }
    }
    return null;
  }

  /** Returns at most one call on each visible unknown. A chain of a transitive relation is one call. */
  static List<Call> worthKeeping(Solver solver, Predicate<Unknown> isVisible) {
    List<Call> all = waiting(solver).stream().map(Residuals::callOf).toList();
    List<Call> kept = new ArrayList<>();
    for (Call call : all) {
      if (subjectOf(call) instanceof Unknown subject && isVisible.test(subject) && kept.stream().noneMatch(it -> subjectOf(it) == subject)) {
        Call direct = isTransitive(call.relation()) ? shortened(call, all, isVisible) : call;
        if (results(direct).anyMatch(it -> !(it instanceof Unknown unknown) || isVisible.test(unknown))) {
          kept.add(direct);
        }
      }
    }
    return kept;
  }

  private static Call shortened(Call call, List<Call> all, Predicate<Unknown> isVisible) {
    int subject = call.relation().subject();
    List<Node> arguments = new ArrayList<>(call.arguments());
    for (int links = 0; links < all.size() && arguments.getLast() instanceof Unknown middle && !isVisible.test(middle); links++) {
      all.stream()
          .filter(it -> it.relation() == call.relation() && subjectOf(it) == middle)
          .filter(it -> IntStream.range(0, subject).allMatch(i -> it.arguments().get(i) == arguments.get(i)))
          .findFirst()
          .ifPresent(next -> arguments.set(subject + 1, next.arguments().getLast()));
    }
    return new Call(call.relation(), arguments);
  }

  /** Tells whether the relation has the rule that {@code S R U} and {@code U R T} give {@code S R T}. */
  private static boolean isTransitive(Relation relation) {
    int left = relation.subject();
    return left + 2 == relation.sorts().size() && relation.rules().stream().anyMatch(rule -> isTransitivity(rule, relation, left));
  }

  private static boolean isTransitivity(Rule rule, Relation relation, int left) {
    if (rule.premises().size() != 2 || rule.recursions(relation).size() != 2) {
      return false;
    }
    List<Pattern> first = rule.premises().getFirst().arguments();
    List<Pattern> second = rule.premises().getLast().arguments();
    List<Pattern> variables = new ArrayList<>(rule.head());
    variables.add(first.getLast());
    return variables.stream().distinct().filter(it -> it instanceof Pattern.Variable variable && !variable.isTested()).count() == variables.size()
        && first.subList(0, left + 1).equals(rule.head().subList(0, left + 1))
        && second.subList(0, left).equals(rule.head().subList(0, left))
        && second.subList(left, left + 2).equals(List.of(first.getLast(), rule.head().getLast()));
  }

  private static List<Search.Suspension> waiting(Solver solver) {
    return solver.suspended.stream().filter(it -> !it.isOver && it.goal != null && it.goal.relation.kind() == Relation.Kind.JUDGMENT).toList();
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
