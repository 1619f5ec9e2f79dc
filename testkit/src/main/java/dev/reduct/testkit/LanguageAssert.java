package dev.reduct.testkit;

import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.language.TheoremVerdict;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import java.util.Objects;
import org.assertj.core.api.AbstractObjectAssert;

/**
 * Assertions on the theorems of a defined language, by {@linkplain Soundness#hunt(Language, Trials)
 * hunts}. A hunt that is inconclusive, or that a timeout ends, keeps no theorem.
 *
 * {@snippet :
 * assertThat(pcf).keepsProgress().keepsPreservation();   // passes
 * assertThat(pcf).breaks("determinism");                 // fails
 * }
 */
public final class LanguageAssert extends AbstractObjectAssert<LanguageAssert, Language> {
  private Trials trials = Trials.DEFAULT;

  LanguageAssert(Language actual) {
    super(actual, LanguageAssert.class);
  }

  /** Makes the following assertions search with other trials. */
  public LanguageAssert withTrials(Trials other) {
    trials = other;
    return this;
  }

  /** Verifies that no well-typed term is found that gets stuck. */
  public LanguageAssert keepsProgress() {
    return keeps("progress");
  }

  /** Verifies that no step is found that loses a type. */
  public LanguageAssert keepsPreservation() {
    return keeps("preservation");
  }

  /** Verifies that the theorem of this name is not refuted. A failure shows the witness. */
  public LanguageAssert keeps(String theorem) {
    isNotNull();
    return isClean(Soundness.hunt(actual, theorem, trials));
  }

  /** Verifies that a counterexample to the theorem of this name is found. */
  public LanguageAssert breaks(String theorem) {
    isNotNull();
    Findings findings = Soundness.hunt(actual, theorem, trials);
    if (!Objects.requireNonNull(findings.verdicts().get(theorem)).isRefuted()) {
      throw failure("expected a counterexample in %s, but got:%n%s", actual, findings);
    }
    return this;
  }

  /** Verifies that no theorem is refuted, and that the trials use every rule. */
  public LanguageAssert keepsEveryTheorem() {
    isNotNull();
    Findings findings = Soundness.hunt(actual, trials);
    isClean(findings);
    if (findings.verdicts().isEmpty() || !findings.unusedRules().isEmpty()) {
      throw failure("expected the hunt in %s to use every rule, but got:%n%s", actual, findings);
    }
    return this;
  }

  private LanguageAssert isClean(Findings findings) {
    for (TheoremVerdict verdict : findings.verdicts().values()) {
      if (verdict.isRefuted()
          || verdict.isInconclusive()
          || findings.problem().exists(it -> it.isLimit())) {
        throw failure(
            "expected %s to keep %s from the seed %d, but got:%n%s%s",
            actual,
            verdict.theorem(),
            trials.seed(),
            verdict,
            findings.problem().fold(() -> "", it -> "\n" + it.render()));
      }
    }
    return this;
  }
}
