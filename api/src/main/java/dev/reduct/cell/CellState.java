package dev.reduct.cell;

import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.List;

/**
 * The top with all that is active in it. A state is immutable, and {@code equals} is structural
 * equivalence. In the processes that it hands out, fresh names are free, except in {@link
 * #program}.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellState {
  /** Returns this state as a program, with a {@code new} for each fresh name. */
  CellProgram program();

  /** Returns the cells at the top, each with what it holds now. */
  List<CellProc.Cell> cells();

  /** Returns the active messages, at any depth. */
  List<CellProc.App> messages();

  /**
   * Tells whether an active message, at any depth, is structurally equivalent to {@code message}.
   *
   * @throws IllegalArgumentException unless it is a name or an address, applied to a value
   */
  boolean holds(CellProc message);

  /**
   * Returns what the outside sees of this state, as if it were final.
   *
   * @throws dev.reduct.source.DiagnosticException if a message is too large to print
   */
  CellOutcome outcome();

  /** Returns the steps that are enabled, none in a final state; or why an active term is stuck. */
  Either<Diagnostics, List<CellStep>> successors();

  /**
   * Returns the state after one of this state's {@link #successors}, or {@code duplicate-cell}.
   *
   * @throws IllegalArgumentException if the step came from elsewhere
   */
  Either<Diagnostics, CellState> take(CellStep step);

  /**
   * Returns this state with {@code process} added at the top.
   *
   * @throws dev.reduct.source.DiagnosticException if the program is typed and the new state is not,
   *     or if two active cells would have one name
   */
  CellState add(CellProc process);
}
