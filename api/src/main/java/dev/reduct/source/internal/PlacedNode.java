package dev.reduct.source.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** A node that knows where it was written, unless it was built in Java. Equality ignores that. */
public abstract class PlacedNode extends Node {
  protected final @Nullable Span span;

  protected PlacedNode(long summary, @Nullable Span span) {
    super(summary);
    this.span = span;
  }

  /** Returns where {@code node} was written, if it was. */
  public static @Nullable Span spanOf(Object node) {
    return ((PlacedNode) node).span;
  }

  public final Option<Span> span() {
    return Option.of(span);
  }

  public final @Nullable Span spanOrNull() {
    return span;
  }
}
