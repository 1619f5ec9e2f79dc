package dev.reduct.conformance.defined;

import static dev.reduct.conformance.defined.Definitions.LOOPS_TEXT;
import static dev.reduct.conformance.defined.Definitions.PCF;
import static dev.reduct.conformance.defined.Definitions.PCF_TEXT;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.pcf;
import static dev.reduct.conformance.defined.LanguageTest.kind;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever loops in a definition ends in an answer, a diagnostic or a limit. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoopsTest {
  private static final Language LOOPS = language(LOOPS_TEXT);

  @ParameterizedTest
  @CsvSource({
    "direct z, no",
    "ping z, no",
    "s z < z, no",
    "liar z, undecided",
    "fibber z, undecided",
    "growing z, undecided",
    "z < again z, undecided"
  })
  void aRuleThatLoopsIsRefutedOrUndecided(String judgment, String answer) {
    assertThat(LOOPS.solve(LOOPS.parse(judgment).get()).get()).hasToString(answer);
  }

  static Map<String, Limits> limits() {
    return Map.of(
        "out-of-fuel", Limits.DEFAULT.withFuel(100),
        "memory-limit", Limits.DEFAULT.withMaxAllocation(100),
        "stack-limit", Limits.DEFAULT.withMaxStack(100),
        "timeout", Limits.DEFAULT.withTimeout(Duration.ofMillis(1)));
  }

  @Test
  void eachLimitEndsASearchAndARun() {
    Phrase search = LOOPS.parse("growing z").get();
    Phrase run = pcf("fix (\\x:Nat. succ x)");

    limits()
        .forEach(
            (kind, limits) -> {
              assertThat(kind(LOOPS.withLimits(limits).solve(search))).isEqualTo(kind);
              assertThat(kind(LOOPS.withLimits(limits).derive(search))).isEqualTo(kind);
              assertThat(PCF.withLimits(limits).evaluate(run).problem().get().kind())
                  .isEqualTo(kind);
              assertThat(kind(PCF.withLimits(limits).trace(run))).isEqualTo(kind);
            });
  }

  @Test
  void theLimitOnStatesEndsATraceAndAGraph() {
    Language few = LOOPS.withLimits(Limits.DEFAULT.withMaxStates(20));
    Phrase growing = few.parse("grow z").get();

    assertThat(kind(few.trace(growing))).isEqualTo("too-many-states");
    assertThat(few.explore(growing).get().isComplete()).isFalse();
  }

  @Test
  void aFunctionThatLoopsIsUndecided() {
    assertThat(LOOPS.evaluate(LOOPS.parse("again z").get()).problem().get().kind())
        .isEqualTo("undecided");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      | t :: :: self                         @ z
      | u :: :: up; u :: u_ ::=; | t :: :: t @ z
      | t z :: :: left                       @ z z z
      | :: :: empty; | t1 t2 :: :: two       @ z z
      """)
  void aGrammarThatLoopsStillReadsItsPhrases(String productions, String text) {
    Language cyclic =
        language("grammar\nt :: t_ ::=\n| z :: :: z\n" + productions.replace(';', '\n'));

    assertThat(cyclic.parse(text).get()).hasToString(text);
  }

  @Test
  void anEmptyProductionMayStandBesideJuxtaposition() {
    Language gappy = language(PCF_TEXT.replace("  | fix t ", "  | :: :: nothing\n  | fix t "));

    assertThat(gappy.rules().size()).isEqualTo(PCF.rules().size());
  }

  @Test
  void aHugelyAmbiguousPhraseIsAnErrorOrMeetsTheTimeout() {
    Language brief = LOOPS.withLimits(limits().get("timeout"));

    assertThat(kind(LOOPS.parse("z" + " + z".repeat(40)))).isEqualTo("ambiguous");
    assertThat(kind(brief.parse("z" + " + z".repeat(4_000)))).isEqualTo("timeout");
  }

  @Test
  void aRuleThatIsTooLargeIsAnError() {
    String wide = "\ndirect z".repeat(201) + "\n---- :: Wide\nz --> z";
    String deep = "\n---- :: Deep\n" + "s ".repeat(5_000) + "t --> z";

    assertThat(kind(Reduct.language(Source.of("wide", LOOPS_TEXT + wide)))).isEqualTo("too-large");
    assertThat(kind(Reduct.language(Source.of("deep", LOOPS_TEXT + deep)))).isEqualTo("too-large");
  }
}
