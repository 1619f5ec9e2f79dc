package dev.reduct.metatheory;

import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;
import java.util.List;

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

  record Unrefuted(long tried, long undecided, List<String> unusedRules)
      implements Verdict.Unrefuted {
    Unrefuted(long tried, long undecided) {
      this(tried, undecided, List.of());
    }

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
