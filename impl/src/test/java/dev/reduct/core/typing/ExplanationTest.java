package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Term;
import dev.reduct.source.Diagnostic;
import org.junit.jupiter.api.Test;

/** Derivations say why a term is accepted, and diagnostics why it is not. */
class ExplanationTest {
  @Test
  void subsumptionFollowsWhereTheExpectedTypeDiffers() {
    assertThat(derivation("(lambda x:{}. x) {a=0}"))
        .isEqualTo(
            """
        |- (lambda x:{}. x) {a=0} : {}  [T-App]
          |- lambda x:{}. x : {} -> {}  [T-Abs]
            x:{} |- x : {}  [T-Var]
          |- {a=0} : {}  [T-Sub]
            |- {a=0} : {a:Nat}  [T-Rcd]
              |- 0 : Nat  [T-Nat]
            {a:Nat} <: {}  [S-Rcd]""");
  }

  @Test
  void subsumptionRaisesABranchToTheJoin() {
    assertThat(derivation("if true then 1 else error"))
        .isEqualTo(
            """
        |- if true then 1 else error : Nat  [T-If]
          |- true : Bool  [T-True]
          |- 1 : Nat  [T-Nat]
          |- error : Nat  [T-Sub]
            |- error : Bot  [T-Error]
            Bot <: Nat  [S-Bot]""");
  }

  @Test
  void derivationShowsTheSolutionsOfUnknowns() {
    assertThat(derivation("(lambda X. lambda x:X. x) 1"))
        .isEqualTo(
            """
        |- (lambda X. lambda x:X. x) 1 : Nat  [T-App]
          |- lambda X. lambda x:X. x : Nat -> Nat  [T-Inst]
            |- lambda X. lambda x:X. x : All X. X -> X  [T-TAbs]
              X |- lambda x:X. x : X -> X  [T-Abs]
                X, x:X |- x : X  [T-Var]
          |- 1 : Nat  [T-Nat]""");
  }

  @Test
  void premisesOfGeneralisationSeeItsVariable() {
    assertThat(derivation("(pred (let x = 0 in x)) as All X. Nat"))
        .contains(" X |- 0 : Nat", " X, x:Nat |- x : Nat");
  }

  @Test
  void misspeltFieldGetsItsRuleAndHelp() {
    Diagnostic error =
        error("lambda area:{width:Nat, height:Nat} -> Nat. area {width=3, heigth=4}");

    assertThat(error.message()).isEqualTo("the argument of `area` has no field `height`");
    assertThat(error.rule().get()).isEqualTo("T-App, second premise");
    assertThat(error.render())
        .contains("this has type {width:Nat, heigth:Nat}", "help: rename `heigth` to `height`");
  }

  @Test
  void mismatchNamesTheSmallestPartThatDiffers() {
    assertThat(error("inert[{a:{b:Nat}, c:Unit}] as {a:{b:Bool}}").render())
        .contains("Nat does not fit Bool");
  }

  @Test
  void unknownIsShownUnderTheNameOfItsVariable() {
    assertThat(error("(lambda A. lambda p:{A, A}. 0) 1").message())
        .endsWith("has type Nat, but {?A, ?A} is expected");
  }

  @Test
  void builtTermIsShownInPlaceOfAPosition() {
    Diagnostic error =
        Reduct.core().typeOf(Term.Succ.of(Term.StringLit.of("one"))).getLeft().first();

    assertThat(error.span().isEmpty()).isTrue();
    assertThat(error.render()).contains("\"one\"");
  }

  private static String derivation(String text) {
    return Reduct.core().derive(term("full", text)).get().toText();
  }

  private static Diagnostic error(String text) {
    return Reduct.core().typeOf(term("full", text)).getLeft().first();
  }
}
