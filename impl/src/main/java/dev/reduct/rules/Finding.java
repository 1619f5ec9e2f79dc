package dev.reduct.rules;

import dev.reduct.source.internal.Report;
import org.jspecify.annotations.Nullable;

/** What a search has found out. */
public sealed interface Finding<T> {
  record Found<T>(T answer) implements Finding<T> {}

  /** Every derivation is ruled out. */
  record Refuted<T>() implements Finding<T> {}

  /** The search gave up; perhaps since it needed something that has no meaning. */
  record Undecided<T>(@Nullable Report lack) implements Finding<T> {}
}
