package dev.reduct.core.hunt;

import java.util.Locale;

/** What a hunt tries to refute. */
public enum Theorem {
  /** A well-typed closed term is a value or an exception, or takes a step. */
  PROGRESS,
  /** A step keeps the type, under a store typing that only grows. */
  PRESERVATION,
  /** A well-typed closed term steps to at most one term and store. */
  DETERMINISM;

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}
