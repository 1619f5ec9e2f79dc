package dev.reduct.testkit;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.transition.Limit;
import org.assertj.core.api.AbstractAssert;

/** Assertions on how an evaluation ended. Terms are compared without what the checker inserted. */
public final class OutcomeAssert extends AbstractAssert<OutcomeAssert, Outcome> {
  OutcomeAssert(Outcome actual) {
    super(actual, OutcomeAssert.class);
  }

  /**
   * Verifies that it reached this value.
   *
   * {@snippet :
   * assertThat(core.evaluator().evaluate(term("pred 1"))).returns(nat(0));      // passes
   * assertThat(core.evaluator().evaluate(term("pred true"))).returns(nat(0));   // fails: it is stuck
   * }
   */
  public OutcomeAssert returns(Term value) {
    if (!(actual instanceof Outcome.Returned returned)) {
      throw unexpected("the value " + value);
    }
    return same("it returns another value", value, returned.value());
  }

  /** Verifies that this exception, {@code error} or {@code raise n}, reached the top. */
  public OutcomeAssert raises(Term exception) {
    if (!(actual instanceof Outcome.Raised raised)) {
      throw unexpected("the exception " + exception);
    }
    return same("it ends in another exception", exception, raised.exception());
  }

  /** Verifies that it reached a term that is no value and takes no step. */
  public OutcomeAssert isStuck() {
    if (!(actual instanceof Outcome.Stuck)) {
      throw unexpected("a stuck term");
    }
    return this;
  }

  /** Verifies that this limit ended the run. */
  public OutcomeAssert isStoppedBy(Limit limit) {
    if (!(actual instanceof Outcome.Stopped stopped && stopped.limit() == limit)) {
      throw unexpected("a stop at " + limit);
    }
    return this;
  }

  private OutcomeAssert same(String otherwise, Term expected, Term found) {
    for (String difference : Messages.unlessSameAsWritten(expected, found)) {
      throw failure("%s%n%s", otherwise, difference);
    }
    return this;
  }

  private AssertionError unexpected(String expectation) {
    isNotNull();
    return failure("expected %s, but it %s", expectation, Messages.ending(actual));
  }
}
