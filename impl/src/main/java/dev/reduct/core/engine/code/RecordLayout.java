package dev.reduct.core.engine.code;

import dev.reduct.core.internal.Labels;
import org.jspecify.annotations.Nullable;

/** The labels of a record. The first few are interned, so a projection compares pointers. */
public record RecordLayout(
    Labels labels,
    @Nullable String first,
    @Nullable String second,
    @Nullable String third,
    @Nullable String fourth) {
  public static RecordLayout of(Labels labels) {
    return new RecordLayout(
        labels, interned(labels, 0), interned(labels, 1), interned(labels, 2), interned(labels, 3));
  }

  private static @Nullable String interned(Labels labels, int position) {
    return position < labels.size() ? labels.get(position).intern() : null;
  }
}
