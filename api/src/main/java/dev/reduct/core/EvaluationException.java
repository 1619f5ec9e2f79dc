package dev.reduct.core;

import dev.reduct.core.internal.codec.Misfit;

/** Says that a function of a program, called from Java, did not return a value. */
public final class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Outcome outcome;

  /** Makes the exception for a call that raised, got stuck or was stopped. */
  public EvaluationException(Outcome outcome) {
    super(describe(outcome));
    this.outcome = outcome;
  }

  /** Returns how the call ended. */
  public Outcome outcome() {
    return outcome;
  }

  private static String describe(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Raised raised -> "the call ended in `" + Misfit.brief(raised.exception()) + "`";
      case Outcome.Stuck stuck -> "the call is stuck at `" + Misfit.brief(stuck.term()) + "`";
      case Outcome.Stopped stopped -> "the call was stopped by " + stopped.limit();
      case Outcome.Returned returned ->
          throw new IllegalArgumentException("a call that returned needs no exception");
    };
  }
}
