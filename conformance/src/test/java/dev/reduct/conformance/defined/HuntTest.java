package dev.reduct.conformance.defined;

import static dev.reduct.conformance.defined.Definitions.PCF;
import static dev.reduct.conformance.defined.Definitions.PCF_TEXT;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.pcf;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.TheoremVerdict;
import dev.reduct.metatheory.PhraseGenerator;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuntTest {
  private static final Trials FEW = Trials.DEFAULT.withCount(200);

  private static Language changed(String old, String replacement) {
    assertThat(PCF_TEXT).contains(old);
    return language(PCF_TEXT.replace(old, replacement));
  }

  private static Language with(String directives) {
    return language(PCF_TEXT + "\n" + directives);
  }

  private static TheoremVerdict verdict(Language language, String theorem, Trials trials) {
    return Soundness.hunt(language, theorem, trials).verdicts().get(theorem);
  }

  @Test
  void aSoundLanguageSurvivesAndEveryRuleIsUsed() {
    assertThat(PCF.theorems()).containsExactly("progress", "preservation", "determinism");
    assertThat(PCF).withTrials(FEW).keepsProgress().keepsPreservation().keepsEveryTheorem();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      G |- t1 : Bool # G |- t1 : Nat # progress # if 0 then \\w+ else \\w+
      G |- iszero t : Bool # G |- iszero t : Nat # preservation # iszero 0
      n > 0 # n + 1 = n' # determinism # iszero 0
      E[if false then t2 else t3] --> E[t3] # E[if false then t2 else t3] --> E[t] # determinism # if false then \\w+ else \\w+
      """)
  void aFaultHasItsSmallestWitnessForEachSeed(
      String old, String replacement, String theorem, String witness) {
    Language faulty = changed(old, replacement);
    for (int seed = 0; seed < 3; seed++) {
      TheoremVerdict verdict = verdict(faulty, theorem, Trials.DEFAULT.withSeed(seed));

      assertThat(verdict.witness().get("t").toString()).matches(witness);
      assertThat(verdict.derivations().getFirst().conclusion().toString())
          .matches("empty \\|- " + witness + " : .*");
    }
  }

  @Test
  void theVerdictExplainsTheWitness() {
    assertThat(verdict(changed("G |- iszero t : Bool", "G |- iszero t : Nat"), "preservation", FEW))
        .hasToString(
            """
            preservation: refuted
              The term `iszero 0` has type `Nat`.
              It takes the step
                --> true  [E_IsZero]
              but no derivation gives `true` the type `Nat`; it has type `Bool`.
              So a step does not keep the type, and preservation fails.
              The derivation:
                empty |- iszero 0 : Nat  [T_IsZero]
                  empty |- 0 : Nat  [T_Num]""");
  }

  @Test
  void aTermThatLosesItsTypeAndThenGetsStuckRefutesOnlyPreservation() {
    Language faulty = changed("E[pred 0] --> E[0]", "E[pred 0] --> E[succ true]");

    assertThat(faulty).withTrials(FEW).breaks("preservation").keepsProgress();
  }

  @Test
  void aRuleThatDropsTheStepOfItsPremiseMakesNoProgress() {
    Language faulty =
        language(
            PCF_TEXT.replaceAll("  \\| v E .*\n", "")
                + "\nt2 --> t2'\n---- :: Idle\nv t2 --> v t2\n");

    assertThat(faulty.warnings()).extracting(it -> it.kind()).containsExactly("idle-rule");
    assertThat(verdict(faulty, "progress", Trials.DEFAULT).explanation())
        .contains("it steps only to itself, by E_Idle");
  }

  @Test
  void terminationIsTestedWhereAskedAndOnlyACycleRefutesIt() {
    Language asked = with("%! theorem termination\n%! remove determinism");
    Language total = with("%! theorem termination\n%! remove T_Fix");

    assertThat(asked.theorems()).containsExactly("progress", "preservation", "termination");
    assertThat(verdict(asked, "termination", FEW).witness().get("t").toString())
        .matches("fix \\(\\\\x:\\w+\\. x\\)");
    TheoremVerdict starved = verdict(total, "termination", FEW.withFuel(2));
    assertThat(starved.isRefuted()).isFalse();
    assertThat(starved.undecided()).isPositive();
  }

  @Test
  void whatOnlyAConclusionMentionsIsExistential() {
    Language language =
        with(
            """
        %! theorem typed given [[empty |- t : T]] [[t --> t']] then [[empty |- t' : T']]
        %! theorem base given [[empty |- v : T]] then [[empty |- v : Nat]] or [[empty |- v : Bool]]
        %! theorem any given [[t]] then [[empty |- t : T]]
        %! theorem open given [[G, x:T1 |- t : T]] then [[G |- t : T]]
        """);

    assertThat(language).withTrials(FEW).keeps("typed").breaks("any").breaks("open");
    assertThat(verdict(language, "typed", FEW).toString())
        .endsWith("The conclusion is for some T'.");
    TheoremVerdict base = verdict(language, "base", FEW);
    assertThat(base.witness().keySet()).containsExactly("v", "T");
    assertThat(base.witness().get("v").form().get()).isEqualTo("t_lam");
    assertThat(base.explanation())
        .endsWith("no derivation gives `empty |- v : Nat`, or `empty |- v : Bool`.");
  }

  @Test
  void aTheoremWhoseGivensNeverHoldIsNotKept() {
    Language language = with("%! theorem idle given [[empty |- true : Nat]] then [[0 > 1]]");

    assertThat(verdict(language, "idle", FEW))
        .hasToString("idle: untested, as no trial met what it assumes");
    assertThatThrownBy(() -> assertThat(language).keeps("idle")).hasMessageContaining("untested");
  }

  @Test
  void aSlipInAConclusionIsDoubtful() {
    assertThat(with("%! theorem slip given [[t --> t1]] then [[empty |- t2 : T]]").warnings())
        .extracting(it -> it.message())
        .containsExactly("`t2` occurs nowhere else in the theorem `slip`");
  }

  @Test
  void aCycleBetweenTwoBranchesRefutesTermination() {
    Language language =
        language(
            """
        grammar
        t :: t_ ::=
          | a :: :: a
          | b :: :: b
          | c :: :: c
        %! theorem termination
        defns
        J :: '' ::=

        defn
        t --> t' :: :: step :: E_ by
        """
                + Stream.of("a b", "a c", "b c", "c b")
                    .map(
                        it ->
                            "\n---- :: "
                                + it.replace(" ", "")
                                + "\n"
                                + it.replace(" ", " --> ")
                                + "\n")
                    .collect(joining()));

    assertThat(verdict(language, "termination", FEW.withCount(1)).isRefuted()).isTrue();
  }

  @Test
  void anInterruptEndsAStreamOfProgramsAndATimeoutDoesNot() {
    Language hurried = PCF.withLimits(Limits.DEFAULT.withTimeout(Duration.ofNanos(1)));
    assertThat(PhraseGenerator.wellTyped(hurried).stream(0).limit(20).count()).isEqualTo(20);

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> PhraseGenerator.wellTyped(PCF).stream(0).findFirst())
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void theNumbersOfATheoremAreTried() {
    Language language = with("%! theorem small given [[empty |- succ n : Nat]] then [[50 > n]]");

    assertThat(verdict(language, "small", FEW).witness().get("n").toString()).isIn("50", "51");
  }

  @Test
  void aTypeVariableThatEscapesRefutesPreservation() {
    Language language =
        with(
            """
        metavar X ::= {{ lex Alphanum }}
        grammar
        T :: T_ ::=
          | X :: :: var
        t :: t_ ::=
          | hide X x in t :: :: hide (+ bind X union x in t +)
        defns
        J :: '' ::=

        defn
        G |- t : T :: :: typing :: T_ by

        G, x:X |- t : T
        ---- :: Hide
        G |- hide X x in t : T

        defn
        t --> t' :: :: step :: E_ by

        ---- :: Hide
        E[hide X x in x] --> E[0]
        """);

    assertThat(verdict(language, "preservation", FEW).explanation())
        .contains("`hide X x in x` has type `?X1`", "let out of its binder");
  }

  @Test
  void aNameThatAStepMakesMayStandUnderABinder() {
    Language language =
        with(
            """
        grammar
        formula :: formula_ ::=
          | x fresh t :: :: fresh
        defns
        J :: '' ::=

        defn
        t ~> t' :: :: open :: O_ by

        y fresh t
        ---- :: Any
        t ~> \\x:Nat. y

        %! theorem closed given [[t ~> t']] then [[empty |- t' : T]]
        """);

    assertThat(language).breaks("closed");
  }

  @Test
  void aHuntNamesTheRulesThatNoTrialUsed() {
    Language language = with("%! remove T_Fix");

    assertThat(Soundness.hunt(language, FEW).unusedRules()).containsExactly("E_Fix");
    assertThatThrownBy(() -> assertThat(language).withTrials(FEW).keepsEveryTheorem())
        .hasMessageContaining("no trial used E_Fix");
  }

  @Test
  void aTimeoutEndsAHuntWithWhatItHas() {
    Findings findings =
        Soundness.hunt(
            PCF.withLimits(Limits.DEFAULT.withTimeout(Duration.ofMillis(50))),
            Trials.DEFAULT.withCount(Integer.MAX_VALUE));

    assertThat(findings.problem().get().isLimit()).isTrue();
    assertThat(findings.verdicts()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      %! theorem given [[t]] then [[t --> t']] # a theorem needs a name
      %! theorem mine given [[t --> t']] # needs a formula after `then`
      %! theorem mine given [[t]] then [[t --> t']] or # needs a formula after `then`
      %! theorem mine given [[t]] thus [[t --> t']] # expected `then`
      %! theorem soundness # needs a formula after `then`
      """)
  void aMalformedTheoremIsAnError(String directive, String message) {
    assertThat(
            Reduct.language(Source.of("test.ott", PCF_TEXT + "\n" + directive))
                .getLeft()
                .first()
                .message())
        .contains(message);
  }

  @Test
  void twoTheoremsOfOneFileNeedTwoNames() {
    assertThatThrownBy(() -> with("%! theorem termination\n%! theorem termination"))
        .hasMessageContaining("two theorems are called `termination`");
  }

  @Test
  void generatedProgramsAreClosedAndTypedAndSoAreTheirShrinks() {
    PhraseGenerator programs = PhraseGenerator.wellTyped(PCF);

    assertThat(programs.stream(7).limit(50).toList())
        .isEqualTo(programs.stream(7).limit(50).toList());
    programs.check(
        Trials.DEFAULT.withCount(40),
        program -> {
          assertThat(program.freeVariables()).isEmpty();
          assertThat(PCF.typeOf(program).isRight()).isTrue();
          assertThat(pcf(program.toString())).isEqualTo(program);
          assertThat(programs.shrink(program).limit(3)).allMatch(it -> PCF.typeOf(it).isRight());
        });
  }

  @Test
  void aPropertyShrinksWithinTheTypedPrograms() {
    assertThatThrownBy(
            () ->
                PhraseGenerator.wellTyped(PCF)
                    .check(Trials.DEFAULT, it -> assertThat(it.toString()).doesNotContain("pred")))
        .hasMessageContaining("after shrinking on\n  pred 0\n");
  }

  @Test
  void theEnumerationGivesEachSmallProgramOnceAndTheSmallestFirst() {
    List<Phrase> first = PhraseGenerator.wellTyped(PCF).smallestFirst().limit(300).toList();

    assertThat(first).doesNotHaveDuplicates().startsWith(pcf("0"), pcf("true"), pcf("false"));
    assertThat(first)
        .containsSubsequence(pcf("\\x:Nat. x"), pcf("fix (\\x:Nat. x)"), pcf("(\\x:Nat. x) 0"));
  }
}
