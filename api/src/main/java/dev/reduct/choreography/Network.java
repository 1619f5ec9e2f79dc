package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;
import java.util.SortedSet;

/** A projected choreography: a network program for each location. It prints as {@code l = E}. */
public sealed interface Network permits Results.Projected {
  /** Returns the locations, in order. */
  SortedSet<Role> locations();

  /** Returns the projection at a location; at one that takes no part, that is {@code ()}. */
  Behaviour at(Role location);

  /** Returns the type of the choreography. */
  ChoreographyType type();
}
