package dev.reduct.conformance.sources;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.language.Language;
import dev.reduct.metatheory.Equivalence;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tasks in docs/sources.md that no example file or theorem of a definition covers. */
class ExercisesTest {
  private static final Calculus PURE = Reduct.calculus("implicit-f").get();
  private static final Trials FEW = Trials.DEFAULT.withCount(20);

  @Test
  void outAfterInIsLogicallyEqualToTheIdentity() {
    Term roundTrip =
        term(
            """
            let into = lambda A. lambda x:A. lambda G. lambda k:A -> G. k x in
            let out = lambda A. lambda w:(All G. (A -> G) -> G). w [A] (lambda x:A. x) in
            lambda A. lambda v:A. out [A] (into [A] v)
            """);

    assertThat(Equivalence.logical(PURE, roundTrip, term("lambda A. lambda x:A. x"), FEW))
        .isUnrefuted();
  }

  @Test
  void everyPureTermIsLogicallyEqualToItself() {
    TermGenerator.wellTyped(PURE)
        .withMaxSize(20)
        .check(FEW, it -> assertThat(Equivalence.logical(PURE, it, it, FEW)).isUnrefuted());
  }

  @ParameterizedTest
  @ValueSource(strings = {"E_SuccRaise", "E_PredRaise", "E_IszeroRaise"})
  void progressNeedsEachRuleThatTheHandoutLacks(String rule) {
    String text = "%! import cis500-exceptions.ott\n%! remove " + rule;
    Language handout =
        orThrow(Reduct.language(Source.of("../languages/handout.ott", text), Resolver.files()));

    assertThat(
            Soundness.hunt(handout, "progress", Trials.DEFAULT)
                .verdicts()
                .get("progress")
                .isRefuted())
        .isTrue();
  }
}
