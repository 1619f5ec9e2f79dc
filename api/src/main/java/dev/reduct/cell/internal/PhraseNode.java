package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What processes, reactions, patterns and types share: a place and a written form. */
public abstract class PhraseNode extends Node {
  final @Nullable Span span;

  // A cache, written without locks: a thread that misses a write only repeats some work.
  private @Nullable Object canonicalForm;

  PhraseNode(long summary, @Nullable Span span) {
    super(summary);
    this.span = span;
  }

  /** Returns where {@code phrase} was written, if it was. */
  public static @Nullable Span spanOf(Object phrase) {
    return ((PhraseNode) phrase).span;
  }

  public final @Nullable Object canonicalForm() {
    return canonicalForm;
  }

  public final void rememberCanonicalForm(Object form) {
    canonicalForm = form;
  }

  @Override
  public final String toString() {
    return PhraseWriter.text(writer -> writer.phrase(this));
  }

  /** Returns the mapped parts: the same list, if none changed. */
  static <T> List<T> mapAll(Mapper mapper, List<T> parts) {
    List<T> result = parts;
    for (int i = 0; i < parts.size(); i++) {
      T part = mapper.apply(parts.get(i));
      if (part != parts.get(i)) {
        if (result == parts) {
          result = new ArrayList<>(parts);
        }
        result.set(i, part);
      }
    }
    return result;
  }
}
