package dev.reduct.conformance.defined;

import static dev.reduct.conformance.defined.Definitions.LOOPS_TEXT;
import static dev.reduct.conformance.defined.Definitions.language;
import static dev.reduct.conformance.defined.Definitions.pcf;
import static dev.reduct.conformance.defined.Definitions.rich;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.language.Phrase;
import dev.reduct.transition.Limits;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class PhraseAssertTest {
  @Test
  void whatIsSoPasses() {
    assertThat(pcf("(\\x:Nat. \\y:Nat. x) 1"))
        .hasType("Nat -> Nat")
        .stepsTo("E_Beta", "\\z:Nat. 1")
        .evaluatesTo("\\z:Nat. 1");
    assertThat(pcf("succ true")).isIllTyped().isRejectedByRule("T_Succ").getsStuck();
    assertThat(pcf("empty |- 0 : Nat")).holds();
    assertThat(pcf("empty |- succ 0 : Bool")).isRefuted().isRejectedWith("no-derivation");
  }

  @Test
  void aFailureShowsWhatIsSoInstead() {
    fails(() -> assertThat(pcf("0")).hasType("Bool"), "0 has another type", "Bool", "Nat");
    fails(
        () -> assertThat(pcf("succ true")).hasType("Nat"), "is rejected", "T_Succ, first premise");
    fails(() -> assertThat(pcf("0")).hasType("Nat ->"), "does not parse", "ends too soon");
    fails(() -> assertThat(pcf("0")).isIllTyped(), "0 has type Nat");
    fails(
        () -> assertThat(pcf("succ x")).isRejectedByRule("T_Succ"),
        "expected T_Succ to fail",
        "T_Var");
    fails(() -> assertThat(pcf("succ x")).isRejectedWith("undecided"), "error[no-derivation]");
    fails(() -> assertThat(pcf("pred 2")).evaluatesTo("0"), "has another value", "1");
    fails(() -> assertThat(pcf("pred true")).evaluatesTo("0"), "has no value", "stuck");
    fails(() -> assertThat(pcf("pred 2")).getsStuck(), "its value is 1");
    fails(() -> assertThat(pcf("pred 2")).stepsTo("E_Succ", "1"), "by E_Pred to 1");
    fails(() -> assertThat(pcf("2")).stepsTo("E_Succ", "1"), "2 takes none");
    fails(() -> assertThat(pcf("empty |- succ true : Nat")).holds(), "the answer is no", "T_Succ");
    fails(() -> assertThat(pcf("empty |- 0 : Nat")).isRefuted(), "it holds", "T_Num");
    fails(() -> assertThat(pcf("0")).isEqualTo(rich("0")), "two readings");
  }

  @Test
  void aSearchOrARunThatGivesUpPassesNothing() {
    Phrase liar = language(LOOPS_TEXT).parse("liar z").get();
    Phrase endless = pcf("fix (\\x:Nat. x)");

    fails(() -> assertThat(liar).holds(), "undecided");
    fails(() -> assertThat(liar).isRefuted(), "gave up");
    fails(
        () -> assertThat(endless).withLimits(Limits.DEFAULT.withFuel(9)).getsStuck(),
        "out-of-fuel");
  }

  private static void fails(ThrowingCallable assertion, String... parts) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContainingAll(parts);
  }
}
