package dev.reduct.choreography.internal;

import dev.reduct.choreography.Role;
import java.util.SortedSet;

/** A type of choreographies, which works out its locations when it is built. */
public abstract class LocatedTypeNode extends Phrase {
  private final SortedSet<Role> locations;

  LocatedTypeNode(long summary, SortedSet<Role> locations) {
    super(summary, null);
    this.locations = locations;
  }

  public final SortedSet<Role> locations() {
    return locations;
  }
}
