package dev.reduct.binding.internal;

import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of syntax, of any language and sort.
 *
 * <p>A class says only what its parts are, in {@link #map} and {@link #matches}. Substitution, free
 * names, equality and hashing are written once on top of those.
 */
public abstract class Node {
  final long summary;

  // Caches, written without locks: a thread that misses a write only repeats some work.
  int hash;
  boolean memoised;

  protected Node(long summary) {
    this.summary = summary;
  }

  /** Returns this node with each part mapped, in written order; itself, if none changed. */
  public abstract Node map(Mapper mapper);

  /** Tells whether {@code other} is of the same class, with equal data and matching parts. */
  protected abstract boolean matches(Node other, Comparison parts);

  /** Returns a hash of the class and of the data that are no parts; the same in every run. */
  protected abstract int dataHash();

  /** Returns one more than the greatest loose index, or 0. */
  public final int range() {
    return Summary.range(summary);
  }

  public final boolean isLocallyClosed() {
    return range() == 0;
  }

  /** Returns a superset of the bits of the free names; so 0 means that there are none. */
  public final int filter() {
    return Summary.filter(summary);
  }

  /** Tells whether a name from {@link Atom#placeholder} may occur here. */
  public final boolean mayHoldPlaceholder() {
    return (filter() & Summary.PLACEHOLDER) != 0;
  }

  /** Tells whether this is an {@link Occurrence}, bound or free. */
  public final boolean isVariable() {
    return Summary.isVariable(summary);
  }

  /** Tells whether the node's language calls it a value. */
  public final boolean isValue() {
    return Summary.isValue(summary);
  }

  /** Tells whether the parts outside binders are so few that plain recursion over them is safe. */
  public final boolean isLight() {
    return Summary.weight(summary) < Summary.HEAVY;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Node that && Comparison.equal(this, that));
  }

  @Override
  public final int hashCode() {
    int known = hash;
    return known != 0 ? known : new Hashing().hashOf(this);
  }
}
