package dev.reduct.core;

import dev.reduct.core.internal.Outcomes;
import dev.reduct.transition.Limit;

/** How an evaluation ended. */
public sealed interface Outcome {
  /** It reached a value, or the normal form of a strategy that goes under binders. */
  sealed interface Returned extends Outcome permits Outcomes.Returned {
    /** Returns the value. */
    Term value();

    /** Returns the store at the end. */
    Store store();
  }

  /** An exception reached the top. */
  sealed interface Raised extends Outcome permits Outcomes.Raised {
    /** Returns the exception: {@code error} or {@code raise n}. */
    Term exception();

    /** Returns the store at the end. */
    Store store();
  }

  /** No rule applies, and the term is neither a value nor an exception. */
  sealed interface Stuck extends Outcome permits Outcomes.Stuck {
    /** Returns the whole term as far as it got. */
    Term term();

    /** Returns the store at the end. */
    Store store();
  }

  /** A limit or an interrupt ended the run. */
  sealed interface Stopped extends Outcome permits Outcomes.Stopped {
    /** Returns what stopped it. */
    Limit limit();
  }
}
