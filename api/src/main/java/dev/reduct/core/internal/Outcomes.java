package dev.reduct.core.internal;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.transition.Limit;

/** The classes behind the cases of {@link Outcome}. */
public final class Outcomes {
  private Outcomes() {}

  public record Returned(Term value, Heap store) implements Outcome.Returned {}

  public record Raised(Term exception, Heap store) implements Outcome.Raised {}

  public record Stuck(Term term, Heap store) implements Outcome.Stuck {}

  public record Stopped(Limit limit) implements Outcome.Stopped {}
}
