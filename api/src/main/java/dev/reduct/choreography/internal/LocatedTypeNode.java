package dev.reduct.choreography.internal;

import dev.reduct.choreography.Role;
import java.util.Collection;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;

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

  static SortedSet<Role> sorted(Collection<Role> roles) {
    return Collections.unmodifiableSortedSet(new TreeSet<>(roles));
  }

  static SortedSet<Role> union(SortedSet<Role> some, SortedSet<Role> others) {
    if (some.containsAll(others)) {
      return some;
    }
    if (others.containsAll(some)) {
      return others;
    }
    SortedSet<Role> all = new TreeSet<>(some);
    all.addAll(others);
    return Collections.unmodifiableSortedSet(all);
  }
}
