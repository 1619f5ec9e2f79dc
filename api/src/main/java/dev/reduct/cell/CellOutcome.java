package dev.reduct.cell;

import java.util.List;

/**
 * What the outside sees of a final state. Outcomes are equal if their lines are, and {@code
 * toString} gives those in braces: <code>{out 42; cell a}</code>.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellOutcome {
  /** Returns the messages at the top on output names, sorted by their text. */
  List<CellProc.App> outputs();

  /** Returns the other messages that wait for no join, sorted by their text. */
  List<CellProc.App> undeliverable();

  /** Returns a line for each output, each undeliverable message and each cell at the top. */
  List<String> lines();
}
