package dev.reduct.metatheory;

import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;

/** The classes behind {@link Verdict}. */
final class Verdicts {
  private Verdicts() {}

  record Refuted(Term witness, Derivation derivation, String explanation)
      implements Verdict.Refuted {
    @Override
    public String toString() {
      return "refuted by " + witness + "\n" + explanation;
    }
  }

  record Unrefuted(long tried, long undecided) implements Verdict.Unrefuted {
    Unrefuted(long tried) {
      this(tried, 0);
    }

    @Override
    public String toString() {
      return "unrefuted in "
          + tried
          + " trials"
          + (undecided == 0 ? "" : ", " + undecided + " of them undecided");
    }
  }
}
