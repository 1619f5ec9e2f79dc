package dev.reduct.binding.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of syntax, of any language and sort.
 *
 * <p>A class says only what its parts are, in {@link #map}, and what its {@link #data} are.
 * Substitution, free names, equality and hashing are written once on top of those. Most classes are
 * generated: see {@link dev.reduct.binding.internal.generate.Nodes}.
 */
public abstract class Node implements Cloneable {
  /** The flag of a node for which some {@link Memo} has kept a result. */
  static final int MEMOISED = 1;

  /** The flag of a node that {@link Trimming} has been through. */
  static final int TRIMMED = 2;

  static final int FLAG_BITS = 2;
  private static final int FLAGS = MEMOISED | TRIMMED;

  final long summary;

  /**
   * The flags, and above them the hash or 0. All are caches, written without locks: a thread that
   * misses a write only repeats some work.
   */
  private int cached;

  protected Node(long summary) {
    this.summary = summary;
  }

  /** Returns this node with each part mapped, in written order; itself, if none changed. */
  public Node map(Mapper mapper) {
    return this;
  }

  /** Returns all else that equality looks at: labels, operators and constants. */
  public List<Object> data() {
    return List.of();
  }

  /** Returns a new list of the nodes directly below this one, in written order. */
  public final List<Node> children() {
    List<Node> parts = new ArrayList<>();
    map(
        new Mapper() {
          @Override
          protected Node mapped(Node part) {
            parts.add(part);
            return part;
          }
        });
    return parts;
  }

  /**
   * Returns this node with other {@link #children}, each of the sort of the one that it replaces.
   */
  public final Node withChildren(List<Node> parts) {
    Iterator<Node> rest = parts.iterator();
    return map(
        new Mapper() {
          @Override
          protected Node mapped(Node part) {
            return rest.next();
          }
        });
  }

  /**
   * Returns this light node, which has loose indices, with the arguments in their place. The
   * classes that beta meets most have a faster way.
   */
  protected Node instantiated(Arguments arguments) {
    return isVariable() ? arguments.replace(this, range() - 1) : map(arguments);
  }

  /** Tells whether {@code other} is of the same class, with equal data and matching parts. */
  protected boolean matches(Node other, Comparison parts) {
    return other.getClass() == getClass()
        && data().equals(other.data())
        && parts.allSame(children(), other.children());
  }

  /** Hashes the class and the data that are no parts: alike in every run, but for fresh names. */
  protected int dataHash() {
    return 31 * getClass().getName().hashCode() + data().hashCode();
  }

  /** Tells whether the order of the parts counts for the hash, as it does in all but a set. */
  protected boolean hasOrderedParts() {
    return true;
  }

  /** Returns an equal node with the same children, which is no part of any other. */
  final Node copy() {
    try {
      return (Node) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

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
    int known = knownHash();
    return known != 0 ? known : new Hashing().hashOf(this);
  }

  /** Returns the hash if it has been worked out, and otherwise 0. */
  final int knownHash() {
    return cached >>> FLAG_BITS;
  }

  /** Keeps the high bits of {@code mixed} as the hash. */
  final void setHash(int mixed) {
    cached = (cached & FLAGS) | (Math.max(1, mixed >>> FLAG_BITS) << FLAG_BITS);
  }

  final boolean has(int flag) {
    return (cached & flag) != 0;
  }

  final void set(int flag) {
    cached |= flag;
  }
}
