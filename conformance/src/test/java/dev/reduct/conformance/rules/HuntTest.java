package dev.reduct.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of the benchmark, and problem 6. Each says in a comment what it breaks. */
class HuntTest {
  private static final Path RULES = Path.of("..", "benchmarks", "rules");
  private static final Map<String, BiFunction<Calculus, Trials, Verdict>> THEOREMS =
      Map.of(
          "progress",
          Soundness::progress,
          "preservation",
          Soundness::preservation,
          "determinism",
          Soundness::determinism);

  static Stream<Path> mistakes() throws IOException {
    return Stream.concat(files("mistakes"), files("redex"));
  }

  static Stream<Path> harmless() throws IOException {
    return files("harmless");
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsFoundWithASmallWellTypedWitness(Path file) throws IOException {
    String broken = Files.readString(file).replaceFirst("(?s).*// Breaks: (\\w+).*", "$1");
    Calculus calculus = calculus(file);

    assertThat(THEOREMS.get(broken).apply(calculus, Trials.DEFAULT))
        .isInstanceOfSatisfying(
            Verdict.Refuted.class,
            refuted -> {
              Term witness = calculus.parse(refuted.witness().toString()).get();
              assertThat(calculus.typeOf(witness).get())
                  .hasToString(calculus.typeOf(refuted.witness()).get().toString());
              assertThat(refuted.witness().toString()).hasSizeLessThan(100);
            });
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void aHarmlessChangeHasNoWitness(Path file) throws IOException {
    assertThat(Soundness.hunt(calculus(file), Trials.DEFAULT.withCount(400)).values())
        .hasSize(3)
        .allMatch(it -> it instanceof Verdict.Unrefuted none && none.tried() == 400);
  }

  @Test
  void aHuntGivesEachTheoremTheVerdictOfItsOwnSearch() {
    Calculus calculus = described("subtyping", "add S-Thunk: T <: Unit -> T;");
    Trials trials = Trials.DEFAULT.withCount(200).withSeed(5);

    Map<String, Verdict> verdicts = Soundness.hunt(calculus, trials);

    assertThat(verdicts.keySet()).containsExactly("progress", "preservation", "determinism");
    THEOREMS.forEach(
        (name, search) ->
            assertThat(verdicts.get(name)).hasToString(search.apply(calculus, trials).toString()));
  }

  @Test
  void aShortHuntVariesAnnotationsToo() {
    Calculus calculus =
        described(
            "full only rectypes, sub, records",
            "add S-Rec: X |- S <: T; --- Rec X. S <: Rec X. T;");

    assertThat(Soundness.hunt(calculus, Trials.DEFAULT.withCount(300)).values())
        .hasAtLeastOneElementOfType(Verdict.Refuted.class);
  }

  @Test
  void fullSubtypingOfQuantifiersGivesAVariableTheTighterBound() {
    Calculus calculus =
        described(
            "full only poly, sub",
            "replace S-All: U2 <: U1; X<:U2 |- S <: T; --- All X<:U1. S <: All X<:U2. T;");

    assertThat(
            calculus
                .typeOf(calculus.parse("(lambda X. lambda x:X. x) as All X<:Unit. X -> Unit").get())
                .get())
        .hasToString("All X<:Unit. X -> Unit");
  }

  @Test
  void aCaseWithPatternsIsWritten() {
    Calculus calculus = described("stlc", "remove E-CaseMatch;");

    assertThat(witness(Soundness.progress(calculus, Trials.DEFAULT)))
        .isEqualTo("case true of x ==> x");
  }

  @Test
  void generalisingAnyTermIsUnsoundOnlyWithReferences() {
    String changes =
        """
  remove T-TAbs; remove T-TApp;
  add T-G: X |- t : T; --- t : All X. T;
  add T-I: t : All X. T; --- t : [X := S] T;
  """;
    Trials few = Trials.DEFAULT.withCount(60);

    assertThat(witness(Soundness.preservation(described("full only refs, poly", changes), few)))
        .isEqualTo("ref (lambda x. x)");
    assertThat(witness(Soundness.preservation(described("full only poly", changes), few))).isNull();
  }

  @Test
  void aHuntNamesTheRulesThatNoTrialUsed() {
    Calculus calculus =
        described("stlc", "add E-Never: inert[T] --> unit; add E-Same: pred 0 --> 0;");

    Verdict verdict = Soundness.progress(calculus, Trials.DEFAULT.withCount(20));

    assertThat(((Verdict.Unrefuted) verdict).unusedRules())
        .contains("T-Inert", "E-Never")
        .doesNotContain("T-Pred", "E-PredZero", "E-Same");
  }

  @Test
  void aLabelThatOnlyAPremiseSpellsIsWritten() {
    Calculus calculus = described("stlc", "add T-Wrap: {t} : T; --- t : T;");

    assertThat(witness(Soundness.progress(calculus, Trials.DEFAULT))).endsWith(".1");
  }

  @Test
  void theStepsThatAnEndlessSearchHasFoundAreEvidence() {
    Calculus calculus = described("stlc", "add E-Trans: t --> t1; t1 --> t2; --- t --> t2;");

    Map<String, Verdict> verdicts = Soundness.hunt(calculus, Trials.DEFAULT.withCount(100));

    assertThat(verdicts.get("determinism")).isInstanceOf(Verdict.Refuted.class);
    assertThat(((Verdict.Unrefuted) verdicts.get("progress")).undecided()).isZero();
    assertThat(((Verdict.Unrefuted) verdicts.get("preservation")).undecided()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add E-Nest: {t} --> t'; --- t --> t';",
        "add E-Wrap: pred (pred (pred t)) --> t'; --- pred t --> t';",
        "add E-Grow: pred t --> pred (succ (succ (succ (succ (succ (succ (pred t)))))));"
      })
  void rulesThatBuildEverDeeperTreesFitOnASmallStack(String changes) throws Exception {
    Calculus calculus = described("subtyping", changes);
    FutureTask<Verdict> hunt =
        new FutureTask<>(
            () -> Soundness.preservation(calculus, Trials.DEFAULT.withCount(2).withFuel(20)));

    Thread.ofPlatform().stackSize(512 * 1024).start(hunt);

    assertThat(hunt.get()).isInstanceOf(Verdict.Unrefuted.class);
  }

  @Test
  void aStepMustKeepEveryTypeOfATerm() {
    Calculus calculus =
        described("stlc", "add T-Funny: t1 : Bool -> Bool -> Bool; t2 : Bool --- t1 t2 : Bool;");

    assertThat(witness(Soundness.preservation(calculus, Trials.DEFAULT)))
        .isEqualTo("(lambda x:Bool. lambda y:Bool. true) true");
  }

  @Test
  void anAnnotationMayBeATypeVariableInScope() {
    Calculus calculus = described("system-f", "replace T-TApp: t : All X. T --- t [S] : T;");

    assertThat(witness(Soundness.preservation(calculus, Trials.DEFAULT)))
        .isEqualTo("(lambda X. lambda x:X. x) [Unit]");
  }

  @Test
  void aRecordMayHaveMoreFieldsThanAnyRuleLists() {
    Calculus calculus =
        described("stlc", "replace E-ProjRcd: {k=v}.k --> v; add E-Two: {k=v, j=v2}.k --> v;");

    assertThat(witness(Soundness.progress(calculus, Trials.DEFAULT)))
        .isEqualTo("{a=true, b=true, c=true}.a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "remove T-Nat; add T-Zero: 0 : Nat;",
        "add T-Truthy: t : Nat --- succ t : Bool;",
        "add S-Amber: X<:Y |- S <: T --- Rec X. S <: Rec Y. T;",
        "add T-LetPoly: v : S; [x := v] t : T --- let x = v in t : T;"
      })
  void aChangeThatTheBookShowsToKeepTypesIsNotRefuted(String changes) {
    Verdict verdict =
        Soundness.preservation(described("subtyping", changes), Trials.DEFAULT.withCount(600));

    assertThat(verdict).isInstanceOf(Verdict.Unrefuted.class);
  }

  @Test
  void theDerivationsOfAWitnessWithAStoreUseTheRuleAtFault() {
    Calculus calculus = described("subtyping", "add S-Ref: S <: T --- Ref S <: Ref T;");

    Verdict.Refuted refuted = (Verdict.Refuted) Soundness.preservation(calculus, Trials.DEFAULT);

    assertThat(refuted.derivation().toText()).contains("Ref Bool <: Ref Top  [S-Ref]");
    assertThat(refuted.explanation())
        .contains("#0 : Bool", "|- <loc #0> : Ref Bool  [T-Loc]", "Ref Bool <: Ref Top  [S-Ref]");
  }

  @Test
  void aLostTypeIsExplainedByTheStepAndTheTypeThatIsLeft() {
    Calculus calculus = described("stlc", "replace E-PredZero: pred 0 --> false;");

    assertThat(((Verdict.Refuted) Soundness.preservation(calculus, Trials.DEFAULT)).explanation())
        .isEqualTo(
            """
            The closed term `pred 0` has type `Nat`.
            It takes the step
              --> false  [E-PredZero]
            but no derivation gives `false` the type `Nat`; it has type `Bool`.
            So a step does not keep the type, and preservation fails.""");
  }

  @ParameterizedTest
  @CsvSource({"a, , (lambda x:Unit. x) true", "b, , {}", "c, , ", "d, case {} of, "})
  void problemSix(String part, String stuck, String losesItsType) throws IOException {
    Calculus calculus = calculus(Path.of("..", "examples", "problem-6" + part + ".rules"));

    Map<String, Verdict> verdicts = Soundness.hunt(calculus, Trials.DEFAULT);

    assertThat(witness(verdicts.get("progress"))).isEqualTo(stuck);
    assertThat(witness(verdicts.get("preservation"))).isEqualTo(losesItsType);
  }

  private static String witness(Verdict verdict) {
    return verdict instanceof Verdict.Refuted refuted ? refuted.witness().toString() : null;
  }

  private static Calculus described(String language, String changes) {
    return Reduct.parseRulesFile(Source.of("a.rules", "language " + language + ";" + changes))
        .getOrElseThrow(Diagnostics::toException);
  }

  private static Calculus calculus(Path file) throws IOException {
    return Reduct.parseRulesFile(Source.of(file.toString(), Files.readString(file)))
        .getOrElseThrow(Diagnostics::toException);
  }

  private static Stream<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(RULES.resolve(folder))) {
      return files.sorted().toList().stream();
    }
  }
}
