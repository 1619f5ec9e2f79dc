package dev.reduct.testkit;

import static dev.reduct.dsl.Terms.failure;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.TOP;
import static dev.reduct.dsl.Types.type;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.derivation.Derivation;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import org.junit.jupiter.api.Test;

/** Each assertion passes where it should, and says what is wrong where it should not. */
class ReductAssertionsTest {
  private static final Calculus CORE = Reduct.core();

  @Test
  void unequalTermsShowWhereTheyDiffer() {
    Term actual = term("lambda x:Nat. case x of 0 ==> {1, x + 2} | succ n ==> n");

    assertThat(actual).isEqualTo(term("lambda y:Nat. case y of 0 ==> {1, y + 2} | succ m ==> m"));
    fails(
        () ->
            assertThat(actual)
                .isEqualTo(term("lambda x:Nat. case x of 0 ==> {1, x * 2} | succ n ==> n")),
        "differ at `x + 2`, where `x * 2` is expected");
    fails(
        () ->
            assertThat(actual)
                .isEqualTo(term("lambda x:Top. case x of 0 ==> {1, x + 2} | succ n ==> n")),
        "differ at `Nat`, where `Top`");
    fails(
        () ->
            assertThat(actual)
                .isEqualTo(term("lambda x:Nat. case x of 0 ==> {1, x + 2} | 1 ==> x")),
        "differ at `case x of");
    fails(
        () -> assertThat(CORE.check(term("ref 1")).get().term()).isEqualTo(term("ref 1")),
        "what the checker inserted");
  }

  @Test
  void typeIsTheLeastUpToEquivalence() {
    assertThat(term("{a=1, b=true}")).hasType(type("{b:Bool, a:Nat}"));
    fails(() -> assertThat(term("{a=1}")).hasType(type("{a:Top}")), "differ at `Nat`, where `Top`");
    fails(() -> assertThat(term("succ true")).hasType(NAT), "error[type-mismatch]");
  }

  @Test
  void rejectionHasItsKind() {
    assertThat(term("succ true")).isRejectedWith("type-mismatch");
    fails(() -> assertThat(term("succ x")).isRejectedWith("type-mismatch"), "error[unbound]");
    fails(() -> assertThat(term("1")).isRejectedWith("type-mismatch"), "has type Nat");
  }

  @Test
  void evaluationRunsTheCheckedTerm() {
    assertThat(term("(lambda X. lambda x:X. x) (<a=1> as <a:Nat>)"))
        .evaluatesTo(term("<a=1> as <a:Nat>"));
    assertThat(term("(lambda x. x) as Nat -> Nat")).evaluatesTo(term("lambda x. x"));
    assertThat(term("(lambda x:Nat. 0) error"))
        .raises(failure())
        .withStrategy(Strategy.CALL_BY_NAME)
        .evaluatesTo(nat(0));
    assertThat(term("succ true")).under(Reduct.untyped()).getsStuck();
    fails(
        () -> assertThat(term("{1, 5 % 3}")).evaluatesTo(term("{1, 3}")),
        "differ at `2`, where `3`");
    fails(() -> assertThat(term("raise 1")).raises(failure()), "another exception");
    fails(() -> assertThat(term("1")).getsStuck(), "returns 1");
  }

  @Test
  void endlessTermFailsAtItsFuel() {
    Term loop = term("fix lambda x:Nat. x");

    fails(() -> assertThat(loop).evaluatesTo(nat(0)), "stopped by the step limit");
    assertThat(CORE.evaluator().withLimits(Limits.DEFAULT.withFuel(5)).evaluate(loop))
        .isStoppedBy(Limit.FUEL);
    fails(() -> assertThat(CORE.evaluator().evaluate(nat(1))).isStoppedBy(Limit.FUEL), "returns 1");
  }

  @Test
  void freeNameMeansTheDefinitionOfTheCalculus() {
    Calculus defined =
        CORE.parseProgram(Source.of("two.f", "two = 2;"))
            .flatMap(it -> it.run(RunOptions.DEFAULT, line -> {}))
            .get();

    assertThat(term("succ two")).under(defined).hasType(NAT).evaluatesTo(nat(3));
  }

  @Test
  void stepHasItsRuleAndResult() {
    assertThat(term("(lambda x:Nat. x) 1")).stepsTo("E-AppAbs", nat(1));
    fails(() -> assertThat(term("pred 1")).stepsTo("E-AppAbs", nat(0)), "steps by E-PredSucc");
    fails(() -> assertThat(term("pred (pred 2)")).stepsTo("E-PredSucc", nat(0)), "pred 1");
    fails(() -> assertThat(nat(1)).stepsTo("E-AppAbs", nat(0)), "takes none");
  }

  @Test
  void typesAreRelatedByTheirCalculus() {
    assertThat(type("{a:Nat}"))
        .isSubtypeOf(type("{}"))
        .under(Reduct.systemT())
        .isNotSubtypeOf(type("{}"));
    fails(() -> assertThat(type("Box Nat")).isSubtypeOf(type("Box Bool")), "Nat does not fit Bool");
    fails(() -> assertThat(NAT).isNotSubtypeOf(TOP), "[S-Top]");
    fails(() -> assertThat(NAT).isEquivalentTo(TOP), "not equivalent");
    fails(
        () -> assertThat(type("All X. X -> Nat")).isEqualTo(type("All Y. Y -> Y")),
        "differ at `Nat`, where `Y`");
  }

  @Test
  void derivationHasItsRulesAndConclusion() {
    Derivation proof = CORE.derive(term("pred 1")).get();

    assertThat(proof)
        .endsWithRule("T-Pred")
        .concludes("|- pred 1 : Nat")
        .usesRule("T-Nat")
        .doesNotUseRule("T-Sub");
    fails(() -> assertThat(proof).endsWithRule("T-Nat"), "[T-Pred]");
    fails(() -> assertThat(proof).concludes("|- 1 : Nat"), "expected the conclusion");
    fails(() -> assertThat(proof).usesRule("T-Sub"), "a use of T-Sub");
    fails(() -> assertThat(proof).doesNotUseRule("T-Nat"), "no use of T-Nat");
  }

  @Test
  void soundCalculusBreaksNothing() {
    Trials few = Trials.DEFAULT.withCount(10);

    assertThat(Reduct.systemT()).withTrials(few).keepsProgress().keepsPreservation();
    fails(
        () -> assertThat(Reduct.systemT()).withTrials(few).breaksProgress(),
        "unrefuted in 10 trials");
    fails(
        () -> assertThat(Reduct.systemT()).withTrials(few).breaksPreservation(),
        "preservation of system-t");
    fails(
        () -> assertThat(Soundness.termination(CORE, Trials.DEFAULT.withFuel(10))).isUnrefuted(),
        "[T-Fix]");
  }

  private static void fails(Runnable assertion, String words) {
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(assertion::run)
        .withMessageContaining(words);
  }
}
