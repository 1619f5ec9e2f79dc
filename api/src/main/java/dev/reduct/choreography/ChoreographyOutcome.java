package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;

/** What the locations hold and have printed when a run has ended. Equal outcomes show the same. */
public sealed interface ChoreographyOutcome permits Results.Ended {
  /** Returns a location's part of the value; {@code ()} if it is not in the value's type. */
  Part valueAt(Role location);

  /** Returns what the built-in functions printed at a location. */
  String outputAt(Role location);
}
