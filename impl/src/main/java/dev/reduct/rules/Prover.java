package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Solver.Bounds;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers a question in rounds, each with wider bounds than the last. */
public final class Prover {
  /** Puts a question on the agenda of a solver, and says how to read an answer off that. */
  public interface Question<T> {
    Supplier<T> ask(Solver solver);
  }

  private static final int HIGHEST = 1 << 18;
  private static final int HEIGHT_FACTOR = 4;
  private static final long FIRST_PATIENCE = 4_000;
  private static final int MOST_GUESSES = 64;
  private static final int DEEPEST_NEGATION = 10_000;
  private static final long WORK_FOR_A_SMALLER_PROOF = 2_000;

  private final Effort effort;
  private Bounds bounds = Bounds.HOPEFUL;
  private @Nullable Report lack;
  private int refutations;

  private Prover(Effort effort) {
    this.effort = effort;
  }

  /** Returns the question whether a relation holds, for some trees in place of the holes. */
  public static Question<Boolean> holds(Relation relation, List<Node> arguments) {
    return solver -> {
      solver.ask(relation, Resolution.opening(solver).ofAll(arguments));
      return () -> true;
    };
  }

  /** Returns the first answer, which uses as few circular rules in a row as any. */
  public static <T> Finding<T> first(Effort effort, Question<T> question) {
    return new Prover(effort).decide(question, (solver, answer) -> answer.get());
  }

  /** Does the same for rules whose primitives keep constraints that a table would drop. */
  public static <T> Finding<T> withoutTables(Effort effort, Question<T> question) {
    Prover prover = new Prover(effort);
    prover.refutations = Tables.ATTEMPTS;
    return prover.decide(question, (solver, answer) -> answer.get());
  }

  /**
   * Does as {@link #first}, and then spends a few times that work on looking for a smaller
   * derivation.
   */
  public static <T> Finding<T> smallest(Effort effort, Question<T> question) {
    long start = effort.work();
    return new Prover(effort)
        .decide(question, (solver, answer) -> improved(solver, answer, effort.work() - start));
  }

  /** Returns every answer, if there are finitely many and the search can tell. */
  public static <T> Finding<List<T>> all(Effort effort, Question<T> question) {
    effort.renew();
    Prover prover = new Prover(effort);
    return effort.<Finding<List<T>>>within(
        Long.MAX_VALUE / 2, () -> prover.enumerate(question), new Finding.Undecided<>(null));
  }

  /**
   * Returns the primitive that holds where {@code relation} is refuted. It waits for whole
   * arguments.
   */
  public static Primitive negation(Relation relation) {
    return new Primitive(
        List.of((1 << relation.sorts().size()) - 1),
        (solver, arguments) ->
            solver.whenGround(arguments, ground -> isRefuted(solver, relation, ground)));
  }

  private static boolean isRefuted(Solver solver, Relation relation, Node[] arguments) {
    Effort effort = solver.effort;
    Question<Boolean> question =
        inner -> {
          inner.ask(relation, arguments);
          return () -> true;
        };
    effort.isNegationLooping |= effort.negations == DEEPEST_NEGATION;
    if (effort.isNegationLooping) {
      return solver.giveUp();
    }
    effort.negations++;
    try {
      Finding<Boolean> finding = solver.descend(() -> first(effort, question));
      if (finding instanceof Finding.Undecided<Boolean>(Report reason)) {
        solver.lack = solver.lack == null ? reason : solver.lack;
        return solver.giveUp();
      }
      return finding instanceof Finding.Refuted<Boolean>;
    } finally {
      effort.isNegationLooping &= --effort.negations > 0;
    }
  }

  private <T> Finding<T> decide(Question<T> question, BiFunction<Solver, Supplier<T>, T> reading) {
    Solver latest = null;
    try {
      while (true) {
        Solver solver = new Solver(effort, bounds);
        latest = solver;
        Supplier<T> answer = question.ask(solver);
        solver.patience = patience();
        solver.isHopeless =
            () -> {
              boolean isRefuted = refutes(question);
              solver.patience = patience();
              return isRefuted;
            };
        if (solver.solve(true)) {
          solver.patience = Long.MAX_VALUE;
          return new Finding.Found<>(reading.apply(solver, answer));
        }
        boolean isFirstRound = bounds.equals(Bounds.FIRST) || bounds.equals(Bounds.HOPEFUL);
        boolean isLastRound = !widen(solver);
        if (solver.doubts == 0 || ((!isFirstRound || isLastRound) && refutes(question))) {
          return new Finding.Refuted<>();
        }
        if (isLastRound) {
          break;
        }
      }
    } catch (Effort.Exhausted exhausted) {
      effort.meter.poll();
      lack = latest == null || latest.lack == null ? lack : latest.lack;
    }
    return refutesAtLast(question) ? new Finding.Refuted<>() : new Finding.Undecided<>(lack);
  }

  private <T> Finding<List<T>> enumerate(Question<T> question) {
    while (true) {
      Solver solver = new Solver(effort, bounds);
      Supplier<T> answer = question.ask(solver);
      List<T> answers = new ArrayList<>();
      for (boolean isFound = solver.solve(true); isFound; isFound = solver.solve(false)) {
        effort.spend(true);
        answers.add(answer.get());
      }
      if (solver.doubts == 0 || (answers.isEmpty() && refutes(question))) {
        return new Finding.Found<>(answers);
      }
      if (!widen(solver)) {
        return new Finding.Undecided<>(lack);
      }
    }
  }

  private boolean widen(Solver solver) {
    lack = solver.lack;
    Bounds wider = wider(solver);
    boolean isWider = !wider.equals(bounds);
    bounds = wider;
    return isWider;
  }

  /** Returns the bounds of the round after that of {@code solver}: the same, if there is none. */
  private static Bounds wider(Solver solver) {
    Bounds last = solver.bounds;
    if (last.equals(Bounds.HOPEFUL) && (solver.metHeight || solver.metGuesses)) {
      return new Bounds(Bounds.FIRST.height(), solver.metHeight ? 0 : 1);
    }
    // A user who sets the stack limit wants to go that far. The default would take seconds to
    // reach.
    long stack = solver.effort.meter.limits().maxStack();
    long highest = stack == Limits.DEFAULT.maxStack() ? HIGHEST : Integer.MAX_VALUE / HEIGHT_FACTOR;
    return new Bounds(
        (int) Math.min(highest, (long) last.height() * (solver.metHeight ? HEIGHT_FACTOR : 1)),
        Math.min(MOST_GUESSES, last.guesses() + (solver.metGuesses ? 1 : 0)));
  }

  private long patience() {
    return FIRST_PATIENCE << (2 * refutations);
  }

  private boolean refutes(Question<?> question) {
    return refutations < Tables.ATTEMPTS && Tables.refute(effort, question, refutations++);
  }

  private boolean refutesAtLast(Question<?> question) {
    boolean isRefuted = false;
    while (!isRefuted && refutations < Tables.ATTEMPTS && effort.negations == 0) {
      isRefuted = refutes(question);
    }
    return isRefuted;
  }

  private static <T> T improved(Solver solver, Supplier<T> answer, long workSoFar) {
    List<T> best = new ArrayList<>(List.of(answer.get()));
    Supplier<Boolean> search =
        () -> {
          solver.largest = solver.size - 1;
          while (solver.solve(false)) {
            if (solver.size <= solver.largest) {
              solver.largest = solver.size - 1;
              best.set(0, answer.get());
            }
          }
          return true;
        };
    solver.effort.within(WORK_FOR_A_SMALLER_PROOF + 2 * workSoFar, search, false);
    return best.getFirst();
  }
}
