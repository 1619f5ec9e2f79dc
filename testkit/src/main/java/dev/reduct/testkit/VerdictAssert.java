package dev.reduct.testkit;

import dev.reduct.metatheory.Verdict;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on the result of a search for a counterexample. */
public final class VerdictAssert extends AbstractObjectAssert<VerdictAssert, Verdict> {
  VerdictAssert(Verdict actual) {
    super(actual, VerdictAssert.class);
  }

  /**
   * Verifies that no counterexample was found. A failure shows the witness and its derivation.
   *
   * {@snippet :
   * assertThat(Soundness.termination(Reduct.systemT(), Trials.DEFAULT)).isUnrefuted();   // passes
   * assertThat(Soundness.termination(Reduct.core(), Trials.DEFAULT)).isUnrefuted();      // fails
   * }
   */
  public VerdictAssert isUnrefuted() {
    isNotNull();
    if (actual instanceof Verdict.Refuted refuted) {
      throw failure("%s%n%s", refuted, refuted.derivation().toText());
    }
    return this;
  }

  /** Verifies that a counterexample was found. */
  public VerdictAssert isRefuted() {
    isNotNull();
    if (actual instanceof Verdict.Unrefuted) {
      throw failure("expected a counterexample, but the claim is %s", actual);
    }
    return this;
  }
}
