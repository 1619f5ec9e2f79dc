package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.safety.Safety;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundnessTest {
  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void termsKeepProgressAndPreservation(Calculus calculus) {
    assertThat(calculus).withTrials(TRIALS).keepsProgress().keepsPreservation();
  }

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void machineStatesKeepProgressAndPreservation(Calculus calculus) {
    assertThat(Soundness.machineProgress(calculus, TRIALS)).isUnrefuted();
    assertThat(Soundness.machinePreservation(calculus, TRIALS.withFuel(100))).isUnrefuted();
  }

  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void valuesAreCanonicalAndSubtypingInverts(Calculus calculus) {
    assertThat(Soundness.canonicalForms(calculus, TRIALS)).isUnrefuted();
    assertThat(Soundness.subtypingInversion(calculus, TRIALS)).isUnrefuted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"system-t", "implicit-f"})
  void termsWithoutFixOrReferencesTerminate(String language) {
    assertThat(Soundness.termination(Reduct.calculus(language).get(), TRIALS.withFuel(100_000)))
        .isUnrefuted();
  }

  @Test
  void lazyStrategiesAreSafeToo() {
    Safety byName = new Safety(Reduct.core(), Strategy.CALL_BY_NAME, TRIALS.fuel());
    Safety byNeed = new Safety(Reduct.core(), Strategy.CALL_BY_NEED, TRIALS.fuel());

    TermGenerator.wellTyped(Reduct.core())
        .check(
            TRIALS,
            term -> {
              assertThat(byName.progress(term)).isEmpty();
              assertThat(byName.preservation(term)).isEmpty();
              assertThat(byNeed.progress(term)).isEmpty();
            });
  }

  /** The generator never makes a term near the edge of what the checker accepts; mutation does. */
  @ParameterizedTest
  @MethodSource(Laws.TYPED)
  void mutantThatIsAcceptedIsSafe(Calculus calculus) {
    Safety safety = new Safety(calculus, Strategy.CALL_BY_VALUE, TRIALS.fuel());

    TermGenerator.wellTyped(calculus)
        .check(
            TRIALS,
            term -> {
              for (Term mutant : Mutants.of(term)) {
                Either<Diagnostics, Type> type = calculus.typeOf(mutant);
                if (type.isLeft()) {
                  assertThat(type.getLeft().render())
                      .contains("error[")
                      .doesNotContain("dev.reduct");
                } else if (!mutant.toString().contains("inert")) {
                  assertThat(safety.progress(mutant)).as("%s", mutant).isEmpty();
                  assertThat(safety.canonicalForms(mutant)).as("%s", mutant).isEmpty();
                  assertThat(safety.preservation(mutant)).as("%s", mutant).isEmpty();
                }
              }
            });
  }
}
