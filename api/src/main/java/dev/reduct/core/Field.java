package dev.reduct.core;

import java.util.Objects;

/**
 * A labelled part of a record, a variant type or a record pattern.
 *
 * @param label any text, quoted in a file unless it is a name or a numeral; the fields of a tuple
 *     have the labels 1, 2, and so on
 * @param value the term, type or pattern
 */
public record Field<T>(String label, T value) {
  /** Rejects null. */
  public Field {
    Objects.requireNonNull(label);
    Objects.requireNonNull(value);
  }
}
