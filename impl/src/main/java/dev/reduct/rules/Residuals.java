package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Search.Suspension;
import dev.reduct.rules.Tables.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judgments that still wait when a table gets an answer, such as {@code ?S <: Bool} for a
 * supertype {@code ?S -> T}. To drop one only adds answers, but too many are then left to refute
 * anything.
 *
 * <p>A transitive judgment waits for both its sides, so no table lists all supertypes. An unknown
 * that only links such judgments is taken out, by joining each lower bound to each upper one.
 */
final class Residuals {
  private static final int MOST = 24;

  private final Solver solver;
  private final List<Suspension> waiting;

  Residuals(Solver solver) {
    this.solver = solver;
    this.waiting =
        solver.suspended.stream()
            .filter(
                it ->
                    !it.isOver
                        && it.goal != null
                        && it.goal.relation.kind() == Relation.Kind.JUDGMENT)
            .toList();
  }

  /** Returns a goal whose subject no answer shows, and which passes a bound on to other goals. */
  @Nullable Suspension nextToForce() {
    if (waiting.isEmpty()) {
      return null;
    }
    Set<Node> visible = Collections.newSetFromMap(new IdentityHashMap<>());
    solver.given.forEach(it -> visible.addAll(solver.unknownsOf(it)));
    for (Suspension suspension : waiting) {
      Call call = callOf(suspension);
      for (Node side : sides(call).toList()) {
        if (side instanceof Unknown hidden && !visible.contains(hidden)) {
          List<Node> uses =
              waiting.stream()
                  .flatMap(it -> sides(callOf(it)))
                  .filter(it -> solver.unknownsOf(it).contains(hidden))
                  .toList();
          if (call.relation().isTransitive() && uses.stream().allMatch(it -> it == hidden)) {
            solver.suspend(List.of(), new Suspension(() -> true, () -> eliminate(hidden), null));
            return solver.suspended.getLast();
          }
          if (!call.relation().isTransitive()
              && hidden == subjectOf(call)
              && uses.size() > 1
              && sides(call).skip(1).anyMatch(it -> !(it instanceof Unknown))) {
            return suspension;
          }
        }
      }
    }
    return null;
  }

  private boolean eliminate(Unknown link) {
    List<Suspension> linked =
        waiting.stream().filter(it -> sides(callOf(it)).anyMatch(side -> side == link)).toList();
    linked.forEach(solver::end);
    List<Call> calls =
        linked.stream().map(Residuals::callOf).filter(it -> it.relation().isTransitive()).toList();
    for (Call lower : calls) {
      for (Call upper : calls) {
        int subject = lower.relation().subject();
        boolean meet =
            subjectOf(lower) != link
                && subjectOf(upper) == link
                && upper.arguments().getLast() != link;
        if (meet
            && lower.relation() == upper.relation()
            && lower
                .arguments()
                .subList(0, subject)
                .equals(upper.arguments().subList(0, subject))) {
          Node[] joined = lower.arguments().toArray(Node[]::new);
          joined[subject + 1] = upper.arguments().getLast();
          solver.push(() -> solver.call(solver.root(lower.relation(), joined.clone(), 0)));
        }
      }
    }
    return true;
  }

  /** Returns some of the calls that say something about the visible unknowns. */
  List<Call> worthKeeping(Predicate<Unknown> isVisible) {
    Set<Unknown> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Predicate<Unknown> matters = it -> isVisible.test(it) || reached.contains(it);
    List<Call> rest = new ArrayList<>(waiting.stream().map(Residuals::callOf).toList());
    List<Call> kept = new ArrayList<>();
    for (int i = 0; i < rest.size() && kept.size() < MOST; i++) {
      Call call = rest.get(i);
      if (call.relation().isTransitive()
          ? unknownsOf(call).anyMatch(matters)
          : bounds(call, kept, isVisible)) {
        kept.add(rest.remove(i));
        unknownsOf(call).forEach(reached::add);
        i = -1;
      }
    }
    return kept;
  }

  /** Without transitivity a chain of bounds could grow for ever, so an unknown keeps just one. */
  private static boolean bounds(Call call, List<Call> kept, Predicate<Unknown> isVisible) {
    return subjectOf(call) instanceof Unknown subject
        && isVisible.test(subject)
        && kept.stream().noneMatch(it -> subjectOf(it) == subject)
        && sides(call)
            .skip(1)
            .anyMatch(it -> !(it instanceof Unknown unknown) || isVisible.test(unknown));
  }

  private Stream<Unknown> unknownsOf(Call call) {
    return sides(call).flatMap(it -> solver.unknownsOf(it).stream());
  }

  private static Call callOf(Suspension suspension) {
    Goal goal = Objects.requireNonNull(suspension.goal);
    return new Call(goal.relation, Stream.of(goal.arguments).map(Unknown::follow).toList());
  }

  private static Node subjectOf(Call call) {
    return call.arguments().get(call.relation().subject());
  }

  /** Returns the subject, and the arguments after it. */
  private static Stream<Node> sides(Call call) {
    return call.arguments().stream().skip(call.relation().subject());
  }
}
