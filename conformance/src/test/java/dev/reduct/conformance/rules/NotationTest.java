package dev.reduct.conformance.rules;

import static dev.reduct.dsl.Rules.rule;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Step;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule that is copied from the book means what it does there, or is refused at its place. */
class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          replace E-AppAbs: (λx:T₁₁. t₁₂) v₂ → [x ↦ v2]t12   # (lambda x:Nat. {x}) 1  # {1}
          replace E-AppAbs: (λx:T. t) v ⟶ [v/x]t             # (lambda x:Nat. {x}) 1  # {1}
          replace E-TappTabs: (λX. t) [T] → [T/X]t           # (lambda X. 0 as X) [Nat] # 0 as Nat
          replace E-LetV: let x = v in t → [x := v / v] t    # let x = 1 in {x}       # {1 / 1}
          replace E-FixBeta: fix λx:T. t → t                 # fix lambda x:Nat. 7    # 7
          add E-X: t.1.2 → t                                 # unit.1.2               # unit
          add E-X: ⟨l=fail⟩ → unit; remove E-VariantErr      # <a=error>              # unit
          replace E-Rcd: k ∈ L; t_k → t_k' ─── {l=t_l for l ∈ L} → t_k' # {a=pred 3}  # 2
          add E-X: x ∉ FV(t) --- λx:T. t → t                 # lambda x:Nat. 5        # 5
          """)
  void anEvaluationRuleMayBeSpelledAsInTheBook(String change, String before, String after) {
    assertThat(calculus(change).successors(term(before)))
        .map(Step::after)
        .containsExactly(term(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          replace T-Ref: Γ | Σ ⊢ t₁ : T₁ --- Γ | Σ ⊢ ref t₁ : {T₁}  # ref 0                  # {Nat}
          add S-X: S <: T --- μX. S <: μX. T  # inert[Rec X. Nat] as Rec X. Top  # Rec X. Top
          add T-X: t1 : Unit; t2 : Unit --- t1 ≤ t2 : Unit          # unit <= unit           # Unit
          replace T-Ref: ∅ ⊢ t : T --- Γ ⊢ ref t : T                # lambda x:Nat. ref true # Nat -> Bool
          """)
  void aTypingRuleMayBeSpelledAsInTheBook(String change, String program, String expected) {
    assertThat(calculus(change).typeOf(term(program)).get()).isEqualTo(type(expected));
  }

  @Test
  void aFileWithoutALanguageChangesTheFullOne() {
    assertThat(file("").get().rules()).isEqualTo(file("language full").get().rules());
    assertThat(file("remove T-Box").get().name()).isEqualTo("full");
  }

  @Test
  void aNameFromAPdfIsThePlainOne() {
    Calculus changed = file("language system–f; remove E–App1; add T–Deﬁne: t : Nat").get();

    assertThat(changed.rules())
        .map(InferenceRule::name)
        .contains("T-Define")
        .doesNotContain("E-App1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          langauge full              # language
          language ful               # full
          language full only recrods # records
          repalce T-App: t : Nat     # replace
          remove E-AppAsb            # E-AppAbs
          remove t-app               # T-App
          """)
  void aSlipGetsASuggestion(String text, String meant) {
    assertThat(file(text).getLeft().render()).contains("did you mean `" + meant + "`?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          add T-A: (t : Nat;  # add T-B: t : Int;
          remove T-Nothing;   # add T-App: t : Nat;
          """)
  void laterFaultsAreReportedToo(String first, String second) {
    assertThat(file(first + "\nremove T-If;\n" + second).getLeft().all())
        .map(it -> it.span().get().line())
        .containsExactly(1, 3);
  }

  @Test
  void noChangeAltersWhichTypesAreEquivalent() {
    Calculus changed = calculus("remove S-Refl; add S-Odd: Nat <: Bool");

    assertThat(changed.equivalent(type("{a:Nat, b:Bool}"), type("{b:Bool, a:Nat}"))).isTrue();
    assertThat(changed.equivalent(type("Nat"), type("Bool"))).isFalse();
  }

  private static Either<Diagnostics, Calculus> file(String text) {
    return Reduct.parseRulesFile(Source.of("test.rules", text));
  }

  @Test
  void theEmptyContextHidesEveryAssumption() {
    Calculus closed = calculus("replace T-Ref: empty |- t : T --- ref t : Ref T");

    assertThat(closed.typeOf(term("lambda x:Nat. ref x")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void aNameThatTheStoreIsAskedAboutIsALocation() {
    Calculus twice = calculus("replace E-DerefLoc: μ(l) = v --- !l → {v, v}");
    Step allocation = twice.successors(term("!(ref 4)")).getFirst();

    assertThat(twice.successors(allocation.after(), allocation.store()))
        .map(Step::after)
        .containsExactly(term("{4, 4}"));
  }

  @Test
  void aNumeralIsASuccessor() {
    Calculus peano = calculus("remove T-Nat; add T-Zero: 0 : Nat");

    assertThat(peano.typeOf(term("3")).get()).isEqualTo(type("Nat"));
    assertThat(calculus("add E-One: succ 0 --> 0").successors(term("2")))
        .map(Step::toString)
        .containsExactly("--> 1  [E-Succ, E-One]");
  }

  @Test
  void aCongruenceDoesNotCountALargeNumeralDown() {
    Calculus same = calculus("replace E-Succ: t --> t' --- succ t --> succ t'");

    assertThat(same.successors(term("pred 100000000")))
        .map(Step::after)
        .containsExactly(term("99999999"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          add T-X: ⊢ t : T --- Γ ⊢ ref t : T            # 2:10 # or with `empty`
          add T-X: x:S ⊢ t : T --- Γ ⊢ λx:S. t : T      # 2:10 # start with `Gamma`
          add T-X: ∅ ⊢ true : Nat                       # 2:10 # only a premise
          add E-X: pred 0 | μ ⟶ 0 | μ                   # 2:19 # does not write its store
          add T-X: t : T; X ∉ Γ --- t : ∀X. T           # 2:21 # `X |- t : T`
          add E-X: t --> t' --- inl t --> inl t'        # 2:23 # no form `inl`
          add S-X: {size:Nat} <: {}                     # 2:11 # write `"size"`
          add T-X: t : T_exn --- raise t : T            # 2:16 # what follows `_`
          add S-X: {l_i:T_i} <: {}                      # 2:11 # {l:T_l for l in L}
          add S-X: S × T <: S                           # 2:12 # the character `×`
          add T-X: t : S; S != T --- t : T              # 2:19 # expected `<:`
          remove E-APPABS                               # 2:8  # did you mean `E-AppAbs`
          remove T-Zero                                 # 2:8  # T-Nat
          """)
  void whatTheNotationLacksIsRefusedWithAWayOut(String change, String place, String advice) {
    assertThat(read(change).getLeft().render()).startsWith("a.rules:" + place).contains(advice);
  }

  @Test
  void latexHasTheContextAndTheSubscriptsOfTheBook() {
    assertThat(rule("T").given("x:S |- t1 : T").infer("t1' : T").toLatex())
        .isEqualTo(
            "{\\displaystyle\\frac"
                + "{\\texttt{$\\Gamma$, x:S $\\vdash$ t$_{1}$ :\\ T}}"
                + "{\\texttt{$\\Gamma \\vdash$ t$'_{1}$ :\\ T}}}"
                + "\\ \\mbox{\\footnotesize\\textsc{T}}");
  }

  @Test
  void latexIsTheSameForTheSignsOfTheBookAndTheirAsciiForms() {
    InferenceRule ascii =
        rule("E").given("x not in t1", "L subset L").infer("lambda x. {l=t1 for l in L} --> t1");
    InferenceRule book = rule("E").given("x ∉ t₁", "L ⊆ L").infer("λx. {l=t₁ for l ∈ L} ⟶ t₁");

    assertThat(book.toLatex()).isEqualTo(ascii.toLatex()).contains("\\notin", "\\longrightarrow");
  }

  private static Calculus calculus(String changes) {
    return read(changes).getOrElseThrow(Diagnostics::toException);
  }

  private static Either<Diagnostics, Calculus> read(String changes) {
    return Reduct.parseRulesFile(Source.of("a.rules", "language full;\n" + changes));
  }
}
