package dev.reduct.core;

import dev.reduct.core.internal.Answer;
import dev.reduct.source.Span;
import io.vavr.control.Option;

/** What one command of a {@link Program} gave. */
public sealed interface CommandResult permits Answer {
  /** Returns the place of the command. */
  Span span();

  /** Returns the type of the term that the command evaluates or names, in a typed language. */
  Option<Type> type();

  /**
   * Returns how the evaluation ended, if the command ran a term to its end. It is never {@link
   * Outcome.Stopped}, since a limit is reported as a diagnostic.
   */
  Option<Outcome> outcome();

  /** Returns the fuel that its evaluation used, in the unit of its engine. */
  long stepCount();

  /**
   * Returns what its evaluation took, if it has one and the run {@linkplain RunOptions#printsCounts
   * counts}.
   */
  Option<Counts> counts();

  /** Returns the calculus with the definitions and the store so far, to read more input in. */
  Calculus calculus();
}
