package dev.reduct.core.hunt;

import dev.reduct.core.rules.search.Cells;
import dev.reduct.core.rules.search.Definitions;
import dev.reduct.core.rules.search.OutOfDepth;
import dev.reduct.core.rules.search.Prover;
import dev.reduct.core.rules.search.Reducer;
import dev.reduct.core.rules.search.Reducer.Reduction;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.search.Scope;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests a theorem on one term, and on what that steps to. */
final class Trial {
  private static final long BUDGET = 20_000;

  /** A term that outgrows this is left, as one that runs out of fuel is. */
  private static final int LARGEST_TERM = 150;

  /** What a test shows. */
  sealed interface Result {}

  /** The test did not refute the theorem. */
  enum Survived implements Result {
    HOLDS,
    UNDECIDED
  }

  /**
   * The theorem fails after the steps {@code before}.
   *
   * @param culprits the steps that show it; none if the term is stuck
   * @param cells the store typing before those
   */
  record Failure(
      Tree term,
      Prover.Proved typing,
      List<Reduction> before,
      List<Reduction> culprits,
      Cells cells)
      implements Result {}

  private record State(
      Tree term, Cells store, Cells cells, io.vavr.collection.List<Reduction> history) {}

  private final Theorem theorem;
  private final Prover prover;
  private final Reducer reducer;
  private final long fuel;

  Trial(RuleBook book, Theorem theorem, long fuel) {
    this.theorem = theorem;
    this.prover = new Prover(book, Definitions.none(), BUDGET);
    this.reducer = new Reducer(book, Definitions.none(), BUDGET);
    this.fuel = fuel;
  }

  Result of(Tree term) {
    try {
      return walk(term);
    } catch (OutOfDepth e) {
      return Survived.UNDECIDED;
    }
  }

  /** Returns what {@code term} steps to without a store. */
  List<Tree> reducts(Tree term) {
    return reducer.successors(term, Cells.NONE).stream()
        .filter(it -> it.store().contents().isEmpty())
        .map(Reduction::after)
        .toList();
  }

  private Result walk(Tree start) {
    // Only preservation needs types on the way. The others ask for them when they have a suspect.
    Prover.Answer typing = theorem == Theorem.PRESERVATION ? typeOf(start, Cells.NONE) : null;
    if (typing != null && !(typing instanceof Prover.Proved)) {
      return survived(typing);
    }
    Result result = Survived.HOLDS;
    Set<String> seen = new HashSet<>();
    Deque<State> states =
        new ArrayDeque<>(
            List.of(new State(start, Cells.NONE, Cells.NONE, io.vavr.collection.List.empty())));
    for (long steps = 0; steps < fuel && !states.isEmpty(); steps++) {
      State state = states.remove();
      List<Reduction> successors = distinct(reducer.successors(state.term, state.store));
      if (isSuspect(state.term, successors)) {
        return confirmed(start, state, successors);
      }
      for (Reduction step : successors) {
        Cells cells = state.cells;
        if (typing instanceof Prover.Proved proved) {
          Prover.Answer after =
              prover.hasType(Scope.EMPTY, step.after(), proved.type(), cells, step.store());
          if (after instanceof Prover.Disproved) {
            return new Failure(
                start, proved, state.history.reverse().toJavaList(), List.of(step), cells);
          }
          if (!(after instanceof Prover.Proved kept)) {
            result = Survived.UNDECIDED;
            continue;
          }
          cells = kept.cells();
        }
        if (size(step) <= LARGEST_TERM && seen.add(fingerprint(step))) {
          states.add(new State(step.after(), step.store(), cells, state.history.prepend(step)));
        }
      }
    }
    return result;
  }

  private boolean isSuspect(Tree term, List<Reduction> successors) {
    return switch (theorem) {
      case PROGRESS -> successors.isEmpty() && !Trees.isValue(term) && !Trees.isException(term);
      case PRESERVATION -> false;
      case DETERMINISM -> successors.size() > 1;
    };
  }

  /** A state that has lost its type on the way speaks against preservation alone. */
  private Result confirmed(Tree start, State state, List<Reduction> successors) {
    Prover.Answer now = typeOf(state.term, state.store);
    if (!(now instanceof Prover.Proved proved)) {
      return survived(now);
    }
    if (state.store.contents().isEmpty()) {
      return new Failure(state.term, proved, List.of(), successors, Cells.NONE);
    }
    Prover.Answer first = typeOf(start, Cells.NONE);
    return first instanceof Prover.Proved typing
        ? new Failure(
            start, typing, state.history.reverse().toJavaList(), successors, proved.cells())
        : survived(first);
  }

  private Prover.Answer typeOf(Tree term, Cells store) {
    return prover.hasType(Scope.EMPTY, term, null, Cells.NONE, store);
  }

  private static Result survived(Prover.Answer answer) {
    return answer instanceof Prover.Undecided ? Survived.UNDECIDED : Survived.HOLDS;
  }

  private static List<Reduction> distinct(List<Reduction> steps) {
    if (steps.size() < 2) {
      return steps;
    }
    Map<String, Reduction> byResult = new LinkedHashMap<>();
    steps.forEach(step -> byResult.putIfAbsent(fingerprint(step), step));
    return List.copyOf(byResult.values());
  }

  private static int size(Reduction step) {
    return Trees.size(step.after())
        + step.store().contents().values().map(Trees::size).sum().intValue();
  }

  private static String fingerprint(Reduction step) {
    return Trees.fingerprint(step.store().contents().values().prepend(step.after()).toJavaList());
  }
}
