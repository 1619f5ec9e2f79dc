package dev.reduct.metatheory;

import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;
import java.util.List;

/**
 * What a search for a counterexample found. There will be no third case, but later releases may add
 * methods to these two.
 */
public sealed interface Verdict {
  /** The claim is false. */
  sealed interface Refuted extends Verdict permits Verdicts.Refuted {
    /** Returns a small term on which it fails. */
    Term witness();

    /** Returns the derivation that the witness has. */
    Derivation derivation();

    /** Returns what goes wrong with the witness. The wording may change between releases. */
    String explanation();
  }

  /** The claim held on every input, which does not prove it. */
  sealed interface Unrefuted extends Verdict permits Verdicts.Unrefuted {
    /** Returns the number of inputs, which is never 0. */
    long tried();

    /**
     * Returns how many of them showed nothing, since a proof search ran out of depth or two
     * compared terms both ran out of fuel, or both got stuck.
     */
    long undecided();

    /**
     * Returns the rules that no trial of a {@linkplain Soundness#hunt(Calculus, Trials) hunt} used,
     * in listed order. The hunt says nothing about those. A search that does not go by the rules
     * names none.
     */
    List<String> unusedRules();
  }
}
