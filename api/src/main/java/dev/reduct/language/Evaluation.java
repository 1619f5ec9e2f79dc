package dev.reduct.language;

import dev.reduct.source.Diagnostic;
import io.vavr.control.Option;

/**
 * How a run ended. It prints as its last state. Only Reduct implements this interface, and later
 * releases may add methods.
 */
public interface Evaluation {
  /** Returns the last state, with its store if it has one. */
  Phrase state();

  /** Returns how many steps were taken. */
  long stepCount();

  /**
   * Returns why the run has no value: a warning {@code stuck} if no rule applies, or an error if it
   * reached a limit or could not decide a step.
   */
  Option<Diagnostic> problem();

  /**
   * Returns the program in the last state.
   *
   * @throws dev.reduct.source.DiagnosticException with the {@link #problem}, if there is one
   */
  Phrase value();
}
