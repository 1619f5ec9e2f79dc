package dev.reduct.cell.internal;

import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What processes, reactions, patterns and types share: a place and a written form. */
public abstract class PhraseNode extends PlacedNode {

  // A cache, written without locks: a thread that misses a write only repeats some work.
  private @Nullable Object canonicalForm;

  PhraseNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  public final @Nullable Object canonicalForm() {
    return canonicalForm;
  }

  public final void rememberCanonicalForm(Object form) {
    canonicalForm = form;
  }

  @Override
  public final String toString() {
    return PhraseWriter.text(this);
  }

  /** A type, which has no place. */
  public abstract static class Type extends PhraseNode {
    Type(long summary) {
      super(summary, null);
    }
  }

  /** A pattern, which counts its variables when it is built. */
  public abstract static class Pattern extends PhraseNode {
    private final int variables;

    Pattern(long summary, Object[] components, @Nullable Span span) {
      super(summary, span);
      this.variables = components[0] instanceof List<?> items ? variablesIn(items) : 1;
    }

    private static int variablesIn(List<?> items) {
      int variables = 0;
      for (Object item : items) {
        variables += ((Pattern) item).variables;
      }
      return variables;
    }

    public final int variables() {
      return variables;
    }
  }
}
