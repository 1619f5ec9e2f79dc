package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/** A node that knows where it was written, unless it was built in Java. Equality ignores that. */
public abstract class PlacedNode extends Node {
  final @Nullable Span span;

  PlacedNode(long summary, @Nullable Span span) {
    super(summary);
    this.span = span;
  }

  /** Returns the place of an expression, or of the first action of a process. */
  public static @Nullable Span spanOf(Object node) {
    return ((PlacedNode) node).span;
  }
}
