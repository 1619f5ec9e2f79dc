package dev.reduct.session;

import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * A closed process, ready to run. The client of its channel is an observer that takes every message
 * offered. It is immutable, and each run starts afresh.
 *
 * <p>Fuel counts rules. Allocation counts processes, and words of large numbers and strings. Only
 * Reduct implements this interface, and later releases may add methods to it.
 */
public interface SessionExec {
  /** Returns the name of the process. */
  String process();

  /** Returns what the process calls the channel that it provides. */
  String channel();

  /** Returns the place of the {@code exec}, if the program has one for it. */
  Option<Span> span();

  /** Returns the same with an observer that stops after so many messages, for endless streams. */
  SessionExec taking(long messages);

  /** Runs on the fast runtime until no rule applies, or a limit is reached. */
  Observation run(Limits limits);

  /**
   * Runs one rule at a time, always on the channel with the least number. It sees what {@link #run}
   * sees, in as many steps.
   *
   * @param steps gets each step as it is taken, on the calling thread
   */
  Observation trace(Limits limits, Consumer<? super SessionStep> steps);

  /** Returns the first configuration, {@code proc (#0 <- f) #0}. */
  SessionState start();

  /** Visits the configurations under every schedule. Fuel bounds the steps of all together. */
  StateGraph<SessionState> explore(Limits limits);

  /** Returns the diagnostic, placed at the {@code exec}, that a run of it reached a limit. */
  Diagnostics stoppedBy(Limit limit);
}
