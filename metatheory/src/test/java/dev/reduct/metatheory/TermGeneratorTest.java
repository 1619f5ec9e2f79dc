package dev.reduct.metatheory;

import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Position;
import dev.reduct.source.Diagnostics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermGeneratorTest {
  private static final String LANGUAGES = "dev.reduct.Reduct#calculi";
  private static final Calculus CORE = Reduct.core();

  @ParameterizedTest
  @MethodSource(LANGUAGES)
  void termsReachEveryRuleOfTheirLanguage(Calculus calculus) {
    TermGenerator terms = TermGenerator.wellTyped(calculus);
    Set<String> unused = new TreeSet<>(RuleNames.of(calculus));
    for (int seed = 0; seed < 20 && !unused.isEmpty(); seed++) {
      RuleCoverage coverage =
          terms.coverage(Trials.DEFAULT.withSeed(seed).withCount(500).withFuel(100));
      assertThat(RuleNames.of(calculus)).containsAll(coverage.uses().keySet());
      unused.retainAll(coverage.unused());
    }

    assertThat(unused).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(LANGUAGES)
  void termsStayInALanguageThatLacksNumbersRecordsOrVariants(Calculus whole) {
    List<Feature> data = List.of(Feature.NUMBERS, Feature.RECORDS, Feature.VARIANTS);
    for (List<Feature> lacking :
        List.of(data.subList(0, 1), data.subList(1, 2), data.subList(2, 3), data)) {
      Calculus calculus =
          whole.restrictTo(
              whole.features().stream()
                  .filter(it -> !lacking.contains(it))
                  .toArray(Feature[]::new));
      TermGenerator.wellTyped(calculus)
          .check(
              Trials.DEFAULT.withCount(50),
              term -> {
                Term read = Diagnostics.orThrow(calculus.parse(term.toString()));
                assertThat(read).isEqualTo(term);
                if (calculus.isTyped()) {
                  Diagnostics.orThrow(calculus.check(term));
                }
              });
    }
  }

  @ParameterizedTest
  @MethodSource(LANGUAGES)
  void mostTermsTakeFiveStepsOrMore(Calculus calculus) {
    Stream<Term> terms =
        TermGenerator.wellTyped(calculus).stream(0)
            .limit(400)
            .map(term -> calculus.isTyped() ? calculus.check(term).get().term() : term);

    assertThat(terms.filter(term -> calculus.evaluator().steps(term).limit(5).count() == 5).count())
        .isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nat",
        "Top",
        "Bot",
        "Sink Nat",
        "All X. X -> X",
        "All A. All B. (A -> B) -> A -> B",
        "{Some X, {to:Bool -> X, from:X -> Bool}}",
        "Rec T. <node:{T, T}, leaf:Nat>",
        "Box (Nat -> Nat)"
      })
  void termsHaveTheWantedTypeAndSize(String text) {
    Type wanted = type(text);

    TermGenerator.wellTyped(CORE)
        .withType(wanted)
        .withMaxSize(25)
        .check(
            Trials.DEFAULT,
            term -> {
              Type found = CORE.typeOf(term).getOrElseThrow(Diagnostics::toException);
              assertThat(CORE.deriveSubtype(found, wanted).get().rule()).isEqualTo("S-Refl");
              assertThat(Position.sizeOf(term)).isLessThanOrEqualTo(25);
            });
  }

  @Test
  void seedDecidesTheTerms() {
    TermGenerator terms = TermGenerator.wellTyped(CORE);

    assertThat(terms.stream(7).limit(20).toList())
        .isEqualTo(terms.stream(7).limit(20).toList())
        .isNotEqualTo(terms.stream(8).limit(20).toList());
  }

  @Test
  void shrinkingKeepsTheType() {
    TermGenerator terms = TermGenerator.wellTyped(CORE).withType(BOOL).withMaxSize(20);

    assertThat(
            terms.stream(0).limit(20).flatMap(terms::shrink).map(term -> CORE.typeOf(term).get()))
        .containsOnly(BOOL);
  }

  @Test
  void failureGivesTheSeedAndTheShrunkTerm() {
    TermGenerator nats = TermGenerator.wellTyped(Reduct.systemT()).withType(NAT);

    assertThatThrownBy(
            () ->
                nats.check(
                    Trials.DEFAULT.withSeed(7),
                    term -> assertThat(term.toString()).doesNotContain("pred")))
        .hasMessageContaining("seed 7")
        .hasMessageMatching("(?s).*after shrinking on\\s+pred 0\\R.*");
  }

  @Test
  void typeWithoutValuesIsRefused() {
    TermGenerator terms = TermGenerator.wellTyped(Reduct.systemT()).withType(type("<>"));

    assertThatIllegalStateException()
        .isThrownBy(() -> terms.stream(0).findFirst())
        .withMessageContaining("no term of type <>");
  }

  @Test
  void searchOfNothingIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Trials.DEFAULT.withCount(0));
  }
}
