package dev.reduct.session;

import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/**
 * A configuration: a multiset of objects {@code proc P c}, with the observer. It is immutable.
 *
 * <p>Two are equal if they differ only in the names of channels, and the observer has seen the
 * same. Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface SessionState {
  /** Returns each object with its own view of its channels, by the number of the provided one. */
  List<SessionJudgment> objects();

  /** Returns each step that can be taken, by the number of its channel. */
  List<SessionStep> successors();

  /** Returns the step on the channel with the least number, if there is a step. */
  Option<SessionStep> step();

  /** Returns what the observer has seen on the way here. */
  Observation observation();

  /** Returns the channels whose client is the observer, each with the observer's type for it. */
  List<SessionJudgment.Typed> observed();

  /**
   * Returns this configuration if it is well typed: every view is derivable, every channel has one
   * provider and one client, the observer reaches every object, and on each channel the provider's
   * type is a subtype of the client's.
   */
  Either<Diagnostics, SessionState> check();

  /** Returns this configuration for a display, as the start of a run. */
  Scene scene();
}
