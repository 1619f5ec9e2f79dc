package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of any sort of the three layers: its class, its {@link #data} and its {@link #parts} say
 * all about it. {@link #pending} and {@link #plug} give the evaluation contexts, by value and from
 * left to right.
 */
public abstract class Phrase extends Node {
  final @Nullable Span span;

  Phrase(long summary, @Nullable Span span) {
    super(summary);
    this.span = span;
  }

  /** Returns where {@code syntax} was written. */
  public static @Nullable Span spanOf(Object syntax) {
    return ((Phrase) syntax).span;
  }

  /** Returns the nodes directly below {@code node}, in written order. */
  public static List<Node> parts(Node node) {
    List<Node> parts = new ArrayList<>();
    node.map(
        new Mapper() {
          @Override
          protected Node mapped(Node part) {
            parts.add(part);
            return part;
          }
        });
    return parts;
  }

  /** Returns {@code node} with other {@link #parts}. */
  public static Node withParts(Node node, List<Node> parts) {
    Iterator<Node> rest = parts.iterator();
    return node.map(
        new Mapper() {
          @Override
          protected Node mapped(Node part) {
            return rest.next();
          }
        });
  }

  public final Option<Span> span() {
    return Option.of(span);
  }

  /** Returns what is no node: locations, labels, operators and constants. */
  public List<Object> data() {
    return List.of();
  }

  /** Returns the part to evaluate next; there is none in a value or a redex. */
  public @Nullable Phrase pending() {
    return null;
  }

  /** Returns this node with {@code part} in place of the {@link #pending} one. */
  public Phrase plug(Phrase part) {
    throw new IllegalStateException("nothing is evaluated inside " + this);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other.getClass() == getClass()
        && data().equals(((Phrase) other).data())
        && parts.allSame(parts(this).toArray(), parts(other).toArray());
  }

  @Override
  protected final int dataHash() {
    int hash = getClass().getName().hashCode();
    for (Object datum : data()) {
      // The hash of an enum's constant differs from run to run.
      hash = 31 * hash + (datum instanceof Enum<?> constant ? constant.name() : datum).hashCode();
    }
    return hash;
  }

  @Override
  public final String toString() {
    return Page.abridged(this);
  }

  static boolean valued(Object part) {
    return ((Node) part).isValue();
  }

  static @Nullable Phrase unlessValue(Object part) {
    return valued(part) ? null : (Phrase) part;
  }
}
