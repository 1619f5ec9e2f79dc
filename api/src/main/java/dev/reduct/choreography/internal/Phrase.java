package dev.reduct.choreography.internal;

import dev.reduct.choreography.internal.print.Printing;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import org.jspecify.annotations.Nullable;

/**
 * A node of any sort of the three layers. {@link #pending} and {@link #plug} give the evaluation
 * contexts, by value and from left to right.
 */
public abstract class Phrase extends PlacedNode {

  Phrase(long summary, @Nullable Span span) {
    super(summary, span);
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
  public final String toString() {
    return Printing.abridged(this);
  }

  /** A type or a part of a result, which has no place. */
  public abstract static class Unplaced extends Phrase {
    Unplaced(long summary) {
      super(summary, null);
    }
  }
}
