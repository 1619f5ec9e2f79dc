package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.hunt.RunState.Move;
import dev.reduct.core.rules.compile.Cells;
import dev.reduct.core.rules.compile.Entry;
import dev.reduct.core.rules.compile.Query;
import dev.reduct.core.rules.compile.Reducer.Reduction;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.core.scope.Globals;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Finding;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tests a theorem on one term, and on what that steps to. */
final class Trial {
  private static final long WORK = 40_000;
  private static final int MOST_STEPS = 60;

  /** A run is abandoned when its term outgrows this size, as when it runs out of fuel. */
  private static final int LARGEST_TERM = 100;

  /**
   * Only terms up to this size are tested at their other types. A larger term probably has a part
   * that demands the type that is lost, so the usual test covers it.
   */
  private static final int LARGEST_RETYPED = 12;

  private static final long WORK_FOR_OTHER_TYPES = 2_000;
  private static final int MOST_TYPES = 4;

  /** A rule that generalises gives each term many types, of which few tell anything. */
  private static final int FACTOR_IF_GENERALISED = 5;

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
      Node term, Typer.Proved typing, List<Reduction> before, List<Reduction> culprits, Cells cells)
      implements Result {}

  /** A state, with its store typing and the steps that led to it, the last one first. */
  private record Visit(RunState state, Cells cells, io.vavr.collection.List<Reduction> history) {
    List<Reduction> steps() {
      return history.reverse().toJavaList();
    }
  }

  private final Typer typer;
  private final Typer retyper;
  private final int mostTypes;
  private final long fuel;
  private @Nullable RunState latest;

  Trial(RuleBook book, long fuel, Supplier<Effort> efforts) {
    int factor = book.generalises() ? FACTOR_IF_GENERALISED : 1;
    this.typer = new Typer(book, new Query(efforts, WORK, Globals.NONE, new Encoder()));
    this.retyper =
        new Typer(
            book, new Query(efforts, factor * WORK_FOR_OTHER_TYPES, Globals.NONE, new Encoder()));
    this.mostTypes = factor * MOST_TYPES;
    this.fuel = Math.min(fuel, MOST_STEPS);
  }

  /** The theorems take turns on one term, and share its run. */
  @SuppressWarnings("ReferenceEquality") // Equal terms may differ in their names.
  RunState start(Node term) {
    if (latest == null || latest.term != term) {
      latest = new RunState(typer, term, Cells.NONE);
    }
    return latest;
  }

  Result of(Theorem theorem, RunState start) {
    if (theorem != Theorem.PRESERVATION || start.moves().isEmpty()) {
      return walk(theorem, start, null);
    }
    Finding<Typer.Proved> typing = typeOf(start.term, Cells.NONE);
    if (!(typing instanceof Finding.Found<Typer.Proved>(Typer.Proved proved))) {
      return survived(typing);
    }
    Result result = walk(theorem, start, proved);
    return result instanceof Failure ? result : atOtherTypes(start, proved).getOrElse(result);
  }

  /** An added rule may give a term a second type, and a step must keep that one too. */
  private Option<Result> atOtherTypes(RunState start, Typer.Proved first) {
    if (!typer.book().addsTypes() || start.size() > LARGEST_RETYPED) {
      return Option.none();
    }
    Set<Node> types = new HashSet<>(Set.of(first.type()));
    List<Result> failures = new ArrayList<>();
    retyper.visitTypings(
        start.term,
        other -> {
          if (types.add(other.type())
              && walk(Theorem.PRESERVATION, start, other) instanceof Failure failure) {
            failures.add(failure);
          }
          return !failures.isEmpty() || types.size() == mostTypes;
        });
    return Option.when(!failures.isEmpty(), failures::getFirst);
  }

  Finding<Typer.Proved> typeOf(Node term, Cells store) {
    return typer.hasType(Entry.NONE, term, null, Cells.NONE, store);
  }

  Evidence evidence() {
    return new Evidence(typer);
  }

  /**
   * Explores the states that {@code start} reaches. Only preservation passes a {@code typing}; the
   * other theorems type a state only when it looks like a counterexample.
   */
  private Result walk(Theorem theorem, RunState start, Typer.@Nullable Proved typing) {
    Result result = Survived.HOLDS;
    Set<List<Object>> seen = new HashSet<>();
    Deque<Visit> visits = new ArrayDeque<>();
    visits.add(new Visit(start, Cells.NONE, io.vavr.collection.List.empty()));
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
        Cells cells = visit.cells;
        if (typing != null) {
          Finding<Typer.Proved> after =
              typer.hasType(Entry.NONE, next.term, typing.type(), cells, next.store);
          if (after instanceof Finding.Refuted<?>) {
            return new Failure(start.term, typing, visit.steps(), List.of(move.step()), cells);
          }
          if (!(after instanceof Finding.Found<Typer.Proved>(Typer.Proved kept))) {
            result = Survived.UNDECIDED;
            continue;
          }
          cells = kept.cells();
        }
        if (next.size() <= LARGEST_TERM && seen.add(next.key())) {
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
  private Result confirmed(Node start, Visit suspect) {
    RunState state = suspect.state;
    Finding<Typer.Proved> now = typeOf(state.term, state.store);
    if (!(now instanceof Finding.Found<Typer.Proved>(Typer.Proved proved))) {
      return survived(now);
    }
    List<Reduction> culprits =
        state.moves().stream()
            .sorted(Comparator.comparingInt(it -> it.target().size()))
            .limit(2)
            .map(Move::step)
            .toList();
    if (state.store.isEmpty()) {
      return new Failure(state.term, proved, List.of(), culprits, Cells.NONE);
    }
    Finding<Typer.Proved> first = typeOf(start, Cells.NONE);
    return first instanceof Finding.Found<Typer.Proved>(Typer.Proved typing)
        ? new Failure(start, typing, suspect.steps(), culprits, proved.cells())
        : survived(first);
  }

  private static Result survived(Finding<Typer.Proved> answer) {
    return answer instanceof Finding.Undecided<?> ? Survived.UNDECIDED : Survived.HOLDS;
  }
}
