package dev.reduct.core;

import dev.reduct.core.internal.Elaboration;

/** A term that the checker has accepted, with its type. */
public sealed interface Checked permits Elaboration {
  /**
   * Returns the term with what the checker inserted: the type abstractions and applications of
   * implicit polymorphism, and the annotations that were left out. This is the term to run.
   *
   * <p>It prints as the term that was checked, and checking it again gives the same type.
   */
  Term term();

  /** Returns the type. */
  Type type();
}
