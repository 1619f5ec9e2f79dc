package dev.reduct.core.hunt;

import dev.reduct.core.hunt.RunState.Move;
import dev.reduct.core.rules.search.Budget;
import dev.reduct.core.rules.search.Definitions;
import dev.reduct.core.rules.search.Prover;
import dev.reduct.core.rules.search.Reducer;
import dev.reduct.core.rules.search.Reducer.Reduction;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.search.Scope;
import dev.reduct.core.rules.search.TreeStore;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests a theorem on one term, and on what that steps to. */
final class Trial {
  private static final Budget BUDGET = Budget.shallow(20_000);
  private static final int MOST_STEPS = 60;

  /** A run is abandoned when its term outgrows this size, as when it runs out of fuel. */
  private static final int LARGEST_TERM = 100;

  /**
   * Only terms up to this size are tested at their other types. A larger term probably has a part
   * that demands the type that is lost, so the usual test covers it.
   */
  private static final int LARGEST_RETYPED = 12;

  private static final Budget FOR_OTHER_TYPES = Budget.shallow(1_000);
  private static final int MOST_TYPES = 4;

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
   * @param culprits the one or two steps that show it; none if the term is stuck
   * @param cells the store typing before those
   */
  record Failure(
      Tree term,
      Prover.Proved typing,
      List<Reduction> before,
      List<Reduction> culprits,
      TreeStore cells)
      implements Result {}

  /** A state, with its store typing and the steps that led to it, the last one first. */
  private record Visit(
      RunState state, TreeStore cells, io.vavr.collection.List<Reduction> history) {
    List<Reduction> steps() {
      return history.reverse().toJavaList();
    }
  }

  private final Prover prover;
  private final Prover retyper;
  private final Reducer reducer;
  private final long fuel;

  Trial(RuleBook book, long fuel) {
    this.prover = new Prover(book, Definitions.none(), BUDGET);
    this.retyper = new Prover(book, Definitions.none(), FOR_OTHER_TYPES);
    this.reducer = new Reducer(book, Definitions.none(), BUDGET);
    this.fuel = Math.min(fuel, MOST_STEPS);
  }

  RunState start(Tree term) {
    return new RunState(reducer, term, TreeStore.NONE);
  }

  Result of(Theorem theorem, RunState start) {
    if (theorem != Theorem.PRESERVATION || start.moves().isEmpty()) {
      return walk(theorem, start, null);
    }
    Prover.Answer typing = typeOf(start.term, TreeStore.NONE);
    if (!(typing instanceof Prover.Proved proved)) {
      return survived(typing);
    }
    Result result = walk(theorem, start, proved);
    return result instanceof Failure ? result : atOtherTypes(start, proved).getOrElse(result);
  }

  /** An added rule may give a term a second type, and a step must keep that one too. */
  private Option<Result> atOtherTypes(RunState start, Prover.Proved first) {
    if (!prover.book().addsTypes() || start.size() > LARGEST_RETYPED) {
      return Option.none();
    }
    Set<Long> types = new HashSet<>(Set.of(Fingerprint.of(first.type())));
    List<Result> failures = new ArrayList<>();
    retyper.visitTypings(
        start.term,
        other -> {
          if (types.add(Fingerprint.of(other.type()))
              && walk(Theorem.PRESERVATION, start, other) instanceof Failure failure) {
            failures.add(failure);
          }
          return !failures.isEmpty() || types.size() == MOST_TYPES;
        });
    return Option.when(!failures.isEmpty(), failures::getFirst);
  }

  Prover.Answer typeOf(Tree term, TreeStore store) {
    return prover.hasType(Scope.EMPTY, term, null, TreeStore.NONE, store);
  }

  Derivations derivations() {
    return new Derivations(prover);
  }

  /**
   * Explores the states that {@code start} reaches. Only preservation passes a {@code typing}; the
   * other theorems type a state only when it looks like a counterexample.
   */
  private Result walk(Theorem theorem, RunState start, Prover.@Nullable Proved typing) {
    Result result = Survived.HOLDS;
    Set<Long> seen = new HashSet<>();
    Deque<Visit> visits = new ArrayDeque<>();
    visits.add(new Visit(start, TreeStore.NONE, io.vavr.collection.List.empty()));
    for (long steps = 0; steps < fuel && !visits.isEmpty(); steps++) {
      Visit visit = visits.remove();
      if (isSuspect(theorem, visit.state)) {
        return confirmed(start.term, visit);
      }
      if (isInDoubt(theorem, visit.state)) {
        result = Survived.UNDECIDED;
      }
      for (Move move : visit.state.moves()) {
        RunState next = move.target();
        TreeStore cells = visit.cells;
        if (typing != null) {
          Prover.Answer after =
              prover.hasType(Scope.EMPTY, next.term, typing.type(), cells, next.store);
          if (after instanceof Prover.Disproved) {
            return new Failure(start.term, typing, visit.steps(), List.of(move.step()), cells);
          }
          if (!(after instanceof Prover.Proved kept)) {
            result = Survived.UNDECIDED;
            continue;
          }
          cells = kept.cells();
        }
        if (next.size() <= LARGEST_TERM && seen.add(next.fingerprint())) {
          visits.add(new Visit(next, cells, visit.history.prepend(move.step())));
        }
      }
    }
    return result;
  }

  private static boolean isSuspect(Theorem theorem, RunState state) {
    return switch (theorem) {
      case PROGRESS -> seemsStuck(state) && state.hasNoOtherMoves();
      case PRESERVATION -> false;
      case DETERMINISM -> state.moves().size() > 1;
    };
  }

  private static boolean isInDoubt(Theorem theorem, RunState state) {
    return !state.hasNoOtherMoves() && (theorem != Theorem.PROGRESS || seemsStuck(state));
  }

  private static boolean seemsStuck(RunState state) {
    return state.moves().isEmpty() && !Trees.isValue(state.term) && !Trees.isException(state.term);
  }

  /** Checks that the suspect state is still well typed. If not, it refutes only preservation. */
  private Result confirmed(Tree start, Visit suspect) {
    RunState state = suspect.state;
    Prover.Answer now = typeOf(state.term, state.store);
    if (!(now instanceof Prover.Proved proved)) {
      return survived(now);
    }
    List<Reduction> culprits =
        state.moves().stream()
            .sorted(Comparator.comparingInt(it -> it.target().size()))
            .limit(2)
            .map(Move::step)
            .toList();
    if (state.store.isEmpty()) {
      return new Failure(state.term, proved, List.of(), culprits, TreeStore.NONE);
    }
    Prover.Answer first = typeOf(start, TreeStore.NONE);
    return first instanceof Prover.Proved typing
        ? new Failure(start, typing, suspect.steps(), culprits, proved.cells())
        : survived(first);
  }

  private static Result survived(Prover.Answer answer) {
    return answer instanceof Prover.Undecided ? Survived.UNDECIDED : Survived.HOLDS;
  }
}
