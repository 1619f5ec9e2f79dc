package dev.reduct.display;

import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Stop;
import io.vavr.control.Option;

/**
 * One moment of a run, ready for a {@link Display}: a state, and the step that led to it. The steps
 * of the core and of sessions have a method {@code scene()}, and a {@code TransitionSystem} and the
 * calculi of choreographies and of cells give the scenes of a whole run. It prints as a line of a
 * trace.
 */
public sealed interface Scene permits Drawing, Stop {
  /**
   * Returns the rule that led here; none at the start of a run, or where a limit has stopped it.
   */
  Option<String> rule();

  /** Returns the whole state at this moment as text; none where a limit has stopped the run. */
  Option<String> stateText();
}
