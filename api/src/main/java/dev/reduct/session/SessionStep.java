package dev.reduct.session;

import dev.reduct.display.Scene;

/**
 * One use of a rule of the dynamics. It prints as a line of a trace: {@code spawnC #0 succ #1}.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface SessionStep {
  /** Returns the name of the rule, such as {@code +C}. */
  String rule();

  /** Returns the channel that the message passes on, or else the one that the process provides. */
  Channel channel();

  /** Returns the configuration after the step. */
  SessionState after();

  /** Returns this step for a display, with the providers and channels after it. */
  Scene scene();
}
