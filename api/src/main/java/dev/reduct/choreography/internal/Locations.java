package dev.reduct.choreography.internal;

import dev.reduct.choreography.Role;
import io.vavr.collection.TreeSet;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * The locations of a type. A union shares the larger set, so the types inside a tuple over n
 * locations do not take n² of the heap.
 */
@SuppressWarnings("JdkObsolete") // The API promises a SortedSet, and no more.
final class Locations extends AbstractSet<Role> implements SortedSet<Role> {
  private final TreeSet<Role> members;

  private Locations(TreeSet<Role> members) {
    this.members = members;
  }

  static Locations of(Collection<Role> roles) {
    return roles instanceof Locations same ? same : new Locations(TreeSet.ofAll(roles));
  }

  static Locations union(Collection<Role> some, Collection<Role> others) {
    if (some.size() < others.size()) {
      return union(others, some);
    }
    Locations larger = of(some);
    TreeSet<Role> all = larger.members;
    if (others != some) {
      for (Role l : others) {
        all = all.contains(l) ? all : all.add(l);
      }
    }
    return all.size() == larger.size() ? larger : new Locations(all);
  }

  @Override
  public boolean contains(@Nullable Object candidate) {
    return candidate instanceof Role l && members.contains(l);
  }

  @Override
  public Iterator<Role> iterator() {
    return members.iterator();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public @Nullable Comparator<? super Role> comparator() {
    return null;
  }

  @Override
  public Role first() {
    return members.head();
  }

  @Override
  public Role last() {
    return members.last();
  }

  @Override
  public SortedSet<Role> subSet(Role from, Role to) {
    return copy().subSet(from, to);
  }

  @Override
  public SortedSet<Role> headSet(Role to) {
    return copy().headSet(to);
  }

  @Override
  public SortedSet<Role> tailSet(Role from) {
    return copy().tailSet(from);
  }

  private SortedSet<Role> copy() {
    return Collections.unmodifiableSortedSet(new java.util.TreeSet<>(this));
  }
}
