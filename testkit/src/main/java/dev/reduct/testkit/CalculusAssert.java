package dev.reduct.testkit;

import dev.reduct.core.Calculus;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import java.util.function.BiFunction;
import org.assertj.core.api.AbstractObjectAssert;

/**
 * Assertions on the soundness of a typed calculus, by the searches of {@link Soundness}.
 *
 * {@snippet :
 * assertThat(Reduct.core()).keepsProgress().keepsPreservation();   // passes
 * assertThat(Reduct.core()).breaksProgress();                      // fails
 * }
 */
public final class CalculusAssert extends AbstractObjectAssert<CalculusAssert, Calculus> {
  private Trials trials = Trials.DEFAULT;

  CalculusAssert(Calculus actual) {
    super(actual, CalculusAssert.class);
  }

  /** Makes the following assertions search with other trials. */
  public CalculusAssert withTrials(Trials other) {
    trials = other;
    return this;
  }

  /** Verifies that no well-typed term is found that gets stuck. */
  public CalculusAssert keepsProgress() {
    search("progress", Soundness::progress).isUnrefuted();
    return this;
  }

  /** Verifies that a well-typed term is found that gets stuck. */
  public CalculusAssert breaksProgress() {
    search("progress", Soundness::progress).isRefuted();
    return this;
  }

  /** Verifies that no step is found that loses a type. */
  public CalculusAssert keepsPreservation() {
    search("preservation", Soundness::preservation).isUnrefuted();
    return this;
  }

  /** Verifies that a step is found that loses a type. */
  public CalculusAssert breaksPreservation() {
    search("preservation", Soundness::preservation).isRefuted();
    return this;
  }

  private VerdictAssert search(String theorem, BiFunction<Calculus, Trials, Verdict> search) {
    isNotNull();
    return new VerdictAssert(search.apply(actual, trials))
        .as("%s of %s, in %s", theorem, actual.name(), trials);
  }
}
