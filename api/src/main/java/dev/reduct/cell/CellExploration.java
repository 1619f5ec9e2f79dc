package dev.reduct.cell;

import dev.reduct.source.Diagnostics;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Predicate;

/**
 * The states of a program: all of them, or those found before an error or a limit.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellExploration {
  /** A way in which the program can end. */
  interface Ending {
    /** Returns what the outside sees. */
    CellOutcome outcome();

    /** Returns a nearest final state with this outcome. */
    CellState state();

    /** Returns the steps of a shortest run to that state. */
    List<CellStep> trace();
  }

  /** Returns every ending, sorted by its text; or the error or limit that kept some from sight. */
  Either<Diagnostics, List<Ending>> endings();

  /** Returns the endings that were found, which after an error or a limit may not be all. */
  List<Ending> endingsSoFar();

  /** Returns the states and transitions that were found. */
  StateGraph<CellState> graph();

  /** Returns the steps of a shortest run to the error, or to the state that broke the invariant. */
  Option<List<CellStep>> traceToFailure();

  /**
   * Returns the steps of a run to {@code state} that has the fewest transitions.
   *
   * @throws IllegalArgumentException if the state was not found
   */
  List<CellStep> traceTo(CellState state);

  /**
   * Tells whether some run reaches a state that is {@code wanted}.
   *
   * @throws dev.reduct.source.DiagnosticException if the states found do not decide it
   */
  boolean canReach(Predicate<CellState> wanted);

  /**
   * Tells whether every run reaches a state that is {@code wanted}. An endless run counts, however
   * unfair it is.
   *
   * @throws dev.reduct.source.DiagnosticException if the states found do not decide it
   */
  boolean mustReach(Predicate<CellState> wanted);

  /** Tells whether {@code message} is active at some time in some run; see {@link #canReach}. */
  default boolean canSend(CellProc message) {
    return canReach(state -> state.holds(message));
  }

  /** Tells whether {@code message} is active at some time in every run; see {@link #mustReach}. */
  default boolean mustSend(CellProc message) {
    return mustReach(state -> state.holds(message));
  }
}
