package dev.reduct.cell;

import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * A run that has ended: in a final state, in an error, or at a limit.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellRun {
  /** Returns the outcome of the final state, or the error or the limit that came first. */
  Either<Diagnostics, CellOutcome> outcome();

  /** Returns the limit that stopped the run, if one did. */
  Option<Limit> limit();

  /** Returns the last state. */
  CellState state();

  /** Returns how many steps were taken. */
  long stepCount();
}
