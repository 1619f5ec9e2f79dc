package dev.reduct.conformance.rules;

import static dev.reduct.dsl.Rules.rule;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Configuration;
import dev.reduct.core.Feature;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedRulesTest {
  private final Calculus core = Reduct.core();

  @Test
  void transitivitySeesAnAddedRule() {
    Calculus odd = core.withRule(rule("S-Odd").infer("{} <: <>"));

    assertThat(odd.deriveSubtype(type("{a:Nat}"), type("<b:Bool>")).get().toText())
        .isEqualTo(
            """
            {a:Nat} <: <b:Bool>  [S-Trans]
              {a:Nat} <: {}  [S-Rcd]
              {} <: <b:Bool>  [S-Trans]
                {} <: <>  [S-Odd]
                <> <: <b:Bool>  [S-Variant]""");
    assertThat(odd.deriveSubtype(type("<>"), type("{}")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void aRuleThatOnlyComparesTheBodiesOfBindersLeavesNoDoubt() {
    Calculus covariant = core.withRule(rule("S-Rec").given("S <: T").infer("Rec X. S <: Rec X. T"));

    assertThat(
            covariant
                .deriveSubtype(type("Rec X. Top"), type("Rec X. Nat"))
                .getLeft()
                .first()
                .kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void aRuleThatCannotApplyLeavesNoDoubt() {
    Calculus below = core.withRule(rule("S-Below").given("X<:U in Gamma").infer("U <: X"));

    assertThat(below.deriveSubtype(type("Bool"), type("Nat")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void aTypeKeepsTheNamesAndTheOrderOfItsTerm() {
    Calculus rules = Reduct.calculus("system-f").get().withoutRule("T-Fix");

    assertThat(rules.derive(term("(lambda Y. lambda y:Y. {b=y, a=0}) [Bool]")).get().toText())
        .contains(": All Y. Y -> {b:Y, a:Nat}  [T-TAbs]");
  }

  @Test
  void aRemovedRuleTypesNothing() {
    assertThat(core.withoutRule("T-Pred").typeOf(term("succ (pred 0)")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
    assertThat(core.withoutRule("T-Pred").typeOf(term("iszero 0")).get()).isEqualTo(type("Bool"));
  }

  @Test
  void implicitArgumentsGoWithTheirRule() {
    Term implicit = term("(lambda X. lambda x:X. x) 0");

    assertThat(core.withoutRule("T-Gen").typeOf(implicit).get()).isEqualTo(type("Nat"));
    assertThat(core.withoutRule("T-Inst").typeOf(implicit).getLeft().first().kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void aSearchThatRunsOutOfDepthIsNoRefusal() {
    Calculus endless = core.withRule(rule("T-Grow").given("{t} : T").infer("t : T"));
    Calculus looping = core.withRule(rule("E-Loop").given("t --> t'").infer("t --> t'"));

    assertThat(endless.typeOf(term("true as Nat")).getLeft().first().kind()).isEqualTo("undecided");
    assertThat(looping.successors(term("true"))).isEmpty();
    assertThatThrownBy(() -> looping.successors(term("pred 0")))
        .hasMessageContaining("error[undecided]");
    assertThat(looping.explore(term("pred 0"), Limits.DEFAULT).isComplete()).isFalse();
  }

  @Test
  void aRuleThatOnlyAsksItsOwnQuestionAgainLeavesNoDoubt() {
    Calculus loose =
        core.withRule(rule("T-Loose").given("t : S1 -> S2", "S2 <: T2").infer("t : T1 -> T2"));

    assertThat(loose.typeOf(term("true unit")).getLeft().first().kind()).isEqualTo("type-mismatch");
    assertThat(loose.typeOf(term("(lambda x:Nat. x) unit")).get()).isEqualTo(type("Nat"));
  }

  @Test
  void aRuleAboutAnyTermAppliesToADefinedName() {
    Calculus lax =
        core.define("answer", Codec.LONG, 42L)
            .withRule(rule("T-Truthy").given("t : Nat").infer("t : Bool"));

    assertThat(lax.parse("answer && true").flatMap(lax::typeOf).get()).isEqualTo(type("Bool"));
  }

  @Test
  void aRuleMayBuildOnItsOwnConclusion() {
    Calculus nested = core.withRule(rule("T-Nest").given("t : S", "U = {S}").infer("t : U"));

    assertThat(nested.typeOf(term("true as {{{Bool}}}")).get()).isEqualTo(type("{{{Bool}}}"));
  }

  @Test
  void aTermThatMayNeedAnAddedRuleAndAnImplicitArgumentIsNotRefused() {
    Calculus lax = core.withRule(rule("S-BoolNat").infer("Bool <: Nat"));

    assertThat(lax.typeOf(term("succ ((lambda X. lambda x:X. x) true)")).getLeft().first().kind())
        .isEqualTo("undecided");
  }

  @Test
  void aTermNeedsNoSubtypingRuleToHaveItsOwnType() {
    assertThat(core.withoutRule("S-Refl").typeOf(term("iszero 0")).get()).isEqualTo(type("Bool"));
  }

  @Test
  void aTermThatNeedsSubsumptionTwiceIsNotRefused() {
    Calculus steps =
        core.withoutRule("S-Trans")
            .withRule(rule("S-UnitBool").infer("Unit <: Bool"))
            .withRule(rule("S-BoolNat").infer("Bool <: Nat"));

    assertThat(steps.deriveSubtype(type("Unit"), type("Nat")).getLeft().first().kind())
        .isEqualTo("type-mismatch");
    assertThat(steps.typeOf(term("succ unit")).getLeft().first().kind()).isEqualTo("undecided");
  }

  @Test
  void aRefusalPointsAtTheSmallestPartWithoutAType() {
    Term program = core.parse("iszero (succ (pred true))").get();

    assertThat(core.withoutRule("T-Fix").typeOf(program).getLeft().render())
        .startsWith("<term>:1:15: error[type-mismatch]: the rules give this term no type");
  }

  @Test
  void aDerivationLetsNoBoundTypeVariableOut() {
    Calculus loose =
        Reduct.calculus("system-f")
            .get()
            .replaceRule(
                rule("T-Pack")
                    .given("U = {Some X, T}", "t : [X := S] T")
                    .infer("{*S, t} as A : U"));
    Term escaping =
        term(
            """
            let {Y, y} = (let {X, x} = {*Nat, inert[{Some Z, Z}]} as Unit in x) in y""");

    // There is no derivation. The search may refute the term, or run out of depth.
    assertThat(loose.typeOf(escaping).getLeft().first().kind()).isIn("type-mismatch", "undecided");
  }

  @Test
  void aRuleMayBeWrittenAsTheBookPrintsIt() {
    Calculus book =
        core.replaceRule(rule("E-AppAbs").infer("(λx:T. body) v ⟶ [x ↦ v] body"))
            .replaceRule(rule("E-AscribeV").infer("v as T ⟶ v"));

    assertThat(
            book.explore(term("(lambda n:Nat. succ n) (1 as Nat)"), Limits.DEFAULT).finalStates())
        .map(Configuration::toString)
        .containsExactly("2");
  }

  @Test
  void aPremiseMayAskThatALabelIsAbsent() {
    Calculus lenient =
        core.withRule(rule("E-Absent").given("k not in L").infer("{l=v_l for l in L}.k --> 0"));

    assertThat(lenient.successors(term("{a=1}.b"))).map(Step::rule).containsExactly("E-Absent");
    assertThat(lenient.successors(term("{a=1}.a"))).map(Step::rule).containsExactly("E-ProjRcd");
  }

  @Test
  void everyStepIsListedAndExplored() {
    Calculus choice = core.withRule(rule("E-Either").infer("if v then t1 else t2 --> t2"));
    Term term = term("succ (if true then 1 else 2)");

    assertThat(choice.successors(term))
        .map(Step::toString)
        .containsExactly("--> 2  [E-Succ, E-IfTrue]", "--> 3  [E-Succ, E-Either]");
    assertThat(choice.explore(term, Limits.DEFAULT).finalStates())
        .map(Configuration::toString)
        .containsExactly("2", "3");
    assertThatThrownBy(choice::evaluator).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aStepUnderABinderCapturesNothing() {
    Calculus strong =
        core.withRule(rule("E-Abs").given("t --> t'").infer("lambda x:T. t --> lambda x:T. t'"));

    assertThat(
            strong.successors(
                term("lambda y:Nat. (lambda f:Top. lambda y:Nat. f) (lambda z:Nat. y)")))
        .map(Step::after)
        .containsExactly(term("lambda y:Nat. lambda w:Nat. lambda z:Nat. y"));
  }

  @Test
  void aRestrictedCalculusHasNeitherTheFormsNorTheRules() {
    Calculus records = core.restrictTo(Feature.RECORDS);

    assertThat(records.parse("succ 0").getLeft().first().kind()).isEqualTo("not-in-language");
    assertThat(records.rules())
        .map(InferenceRule::name)
        .contains("T-Rcd", "E-Proj")
        .doesNotContain("T-Succ", "T-Sub", "E-AppErr1");
    assertThatThrownBy(() -> records.restrictTo(Feature.FIX))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aTermTooLargeForASearchIsRefused() {
    Term deep = term("pred (".repeat(30_000) + "0" + ")".repeat(30_000));

    assertThat(core.withoutRule("T-Fix").typeOf(deep).getLeft().first().kind())
        .isEqualTo("too-large");
  }

  @Test
  void aLabelThatWasMeantLiterallyGetsItsQuotes() {
    assertThatThrownBy(() -> rule("E-Wrap").infer("pred v --> {size=v}.size"))
        .hasMessageContaining("write `\"size\"`");
  }

  @Test
  void noBracketHidesHowLongAClaimIs() {
    String deep = "(inert[<T>]; " + "(".repeat(50_000) + "t" + ")".repeat(50_001) + " : T";

    assertThatThrownBy(() -> rule("T-Deep").infer(deep)).hasMessageContaining("at most 200 tokens");
  }

  @Test
  void aContradictionShowsThroughTheFieldsOfNestedRecords() {
    Term program = term("(lambda r:Top. {a={b=true}}.a.b.c) unit");

    assertThat(core.withoutRule("T-Fix").typeOf(program).getLeft().first().kind())
        .isEqualTo("type-mismatch");
  }

  @Test
  void latexShowsTheTextOfARule() {
    assertThat(rule("T-Odd_1").given("t : Nat").infer("t.\"%\" : Nat").toLatex())
        .contains("\\frac{", "T-Odd\\_1", "\\%")
        .doesNotContainPattern("(?<!\\\\)%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          remove E-Nope;                                   # 2:8: error[unknown-rule]
          replace S-Top: S <: Top;                         # 2:9: error[unknown-rule]
          add T-App: true : Bool;                          # 2:5: error[duplicate-name]
          replace T-Match: true : Bool;                    # 2:9: error[malformed-rule]
          add E-X: pred t --> t2;                          # 2:21: error[malformed-rule]: nothing says what
          add E-X: t2 --> t3; --- pred t --> t3;           # 2:10: error[malformed-rule]: nothing says what
          add T-X: t.t : Nat;                              # 2:12: error[malformed-rule]: `t` stands for a label
          add T-X: t : t;                                  # 2:14: error[malformed-rule]: `t` stands for a type
          add T-X: t : Nat; t : Bool;                      # 2:27: error[syntax]
          add T-X: x:T |- t : T;                           # 2:10: error[malformed-rule]
          add T-X: k in L;                                 # 2:10: error[malformed-rule]
          add T-X: t --> t2; --- t : Nat;                  # 2:10: error[malformed-rule]
          add E-X: [x := v] t --> t;                       # 2:10: error[malformed-rule]
          add T-X: ref t : Nat;                            # 2:10: error[not-in-language]
          add T-X: {l=t, l=t} : Nat;                       # 2:16: error[duplicate-label]
          add T-X: t : Int; --- succ t : Int;              # 2:14: error[unknown-name]: the core has no type `Int`
          add E-X: fst {v1, v2} --> v1;                    # 2:10: error[unknown-name]: the core has no form `fst`
          add T-X: t_l : T; --- {l=t_l for l in L} : T;    # 2:12: error[malformed-rule]: `l` is used outside
          add S-X: Bool <: Nat;                            # 2:5: error[not-in-language]: no typing rule
          change T-X;                                      # 2:1: error[syntax]
          """)
  void aMalformedChangeIsReportedAtItsPlace(String change, String diagnostic) {
    assertThat(
            Reduct.parseRulesFile(Source.of("a.rules", "language stlc;\n" + change))
                .getLeft()
                .render())
        .startsWith("a.rules:" + diagnostic);
  }
}
