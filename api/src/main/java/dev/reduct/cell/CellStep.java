package dev.reduct.cell;

import java.util.List;

/**
 * One use of a rule. {@code toString} gives its line of a trace, such as {@code Res on () | i \.r
 * 1}.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface CellStep {
  /** Returns the name of the rule, such as {@code Addr-Final-Mem}. */
  String rule();

  /**
   * Returns the message before it moves, the messages of a {@code Res} in the order of its joins,
   * or the name of the cell that {@code Passiv} freezes. A step of evaluation has none.
   */
  List<CellProc> subjects();
}
