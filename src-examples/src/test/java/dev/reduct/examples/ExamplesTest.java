package dev.reduct.examples;

import static dev.reduct.examples.Printed.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

/** What each example prints. */
class ExamplesTest {
  @Test
  void buildTerms() {
    assertThat(output(BuildTerms::main))
        .containsExactly(
            "lambda x:Nat. succ x",
            "lambda f:Nat -> Nat. lambda x:Nat. f (f x)",
            "(lambda f:Nat -> Nat. lambda x:Nat. f (f x)) (lambda x:Nat. succ x) 2 + 1",
            "lambda X. lambda x:X. x",
            "let c = ref 0 in (c := succ (!c); !c)",
            "{x=1, y=true}.x");
  }

  @Test
  void parseAndPrint() {
    assertThat(output(ParseAndPrint::main))
        .containsExactly(
            "true",
            "syntax",
            "λf:Nat → Nat. λx:Nat. f (f x)",
            "lambda f:Nat -> Nat.",
            "  lambda x:Nat. f (f x)",
            "two : Nat",
            "3 : Nat");
  }

  @Test
  void hostCells() {
    assertThat(output(HostCells::main))
        .containsExactly(
            "{cell a} after 6 steps", "true", "Java got \"hello\"", "{cell a; cell b}");
  }

  @Test
  void changeARule() {
    assertThat(output(ChangeARule::main))
        .containsExactly(
            "(lambda x:Unit. x) true",
            "{}",
            "(lambda x:Bot. x) true",
            "none in 3000",
            "refuted by case {} of",
            "The closed term `case {} of` has type `Bot`.",
            "It is not a value, and no evaluation rule applies to it.",
            "So a well-typed term is stuck, and progress fails.");
  }

  @Test
  void matchAndSubstitute() {
    assertThat(output(MatchAndSubstitute::main))
        .containsExactly("lambda x':Nat. x", "add", "lambda a:Nat. add a a", "21 + 21");
  }

  @Test
  void talkToProcesses() {
    assertThat(output(TalkToProcesses::main))
        .containsExactly("[b1, e]", "wrong-direction", "b0 b0 b1 e");
  }

  @Test
  void checkAndDerive() {
    assertThat(output(CheckAndDerive::main))
        .containsExactly(
            "Right(Nat -> Nat)",
            "type-mismatch at <term>:1:6",
            "|- lambda x:Nat. succ x : Nat -> Nat  [T-Abs]",
            "  x:Nat |- succ x : Nat  [T-Succ]",
            "    x:Nat |- x : Nat  [T-Var]",
            "\\begin{prooftree}",
            "    \\infer{0}[\\textsc{T-Var}]{\\texttt{x:Nat $\\vdash$ x :\\ Nat}}",
            "  \\infer{1}[\\textsc{T-Succ}]{\\texttt{x:Nat $\\vdash$ succ x :\\ Nat}}",
            "\\end{prooftree}",
            "{a:Top, c:{x:Nat}} <: {c:{}} by S-Rcd",
            "5 : Nat");
  }

  @Test
  void evaluateWithinBounds() {
    assertThat(output(EvaluateWithinBounds::main))
        .containsExactly(
            "5 with #0 = 5", "reached the step limit", "uncaught raise 4", "stuck at 1 + true");
  }

  @Test
  void watchItRun() {
    assertThat(output(WatchItRun::main))
        .containsExactly(
            "E-RefV  let c = <loc #0> in (c := succ (!c); !c) | #0 = 0",
            "E-LetV  (<loc #0> := succ (!<loc #0>); !<loc #0>) | #0 = 0",
            "E-DerefLoc  (<loc #0> := 1; !<loc #0>) | #0 = 0",
            "E-Assign  (unit; !<loc #0>) | #0 = 1",
            "E-SeqNext  !<loc #0> | #0 = 1",
            "E-DerefLoc  1 | #0 = 1",
            "[(succ []), try [] with lambda n:Nat. n]",
            "eps ; try [] with lambda n:Nat. n <<| raise 4",
            "eps ; try [] with lambda n:Nat. n ; (succ []) <<| raise 4");
  }

  @Test
  void assertAndGenerate() {
    assertThat(output(AssertAndGenerate::main).getFirst())
        .contains("of the seed 7, and after shrinking on");
  }

  @Test
  void representationIndependence() {
    assertThat(output(RepresentationIndependence::main))
        .containsExactly(
            "`left.neg false` gives true, but `right.neg 2` gives 1, which are not related");
  }

  @Test
  void formulas() {
    assertThat(output(Formulas::main))
        .containsExactly("Sum of [quantity]", "58", "the call was stopped by the step limit");
  }

  @Test
  void callJava() {
    assertThat(output(CallJava::main))
        .containsExactly("{name:String, cents:Nat}", "{name=\"tea\", cents=500}", "100");
  }

  @Test
  void bringYourOwnSyntax() {
    assertThat(output(BringYourOwnSyntax::main)).containsExactly("[y]", "Use[name=y]", "true");
  }

  @Test
  void projectAChoreography() {
    assertThat(output(ProjectAChoreography::main))
        .containsExactly(
            "Buyer = receive price from Seller; if ret(price < 100) then choose L for Seller; () else choose R for Seller; ()",
            "Seller = send 80 to Buyer; allow Buyer choice { L => ret(1) | R => ret(0) }",
            "1");
  }

  @Test
  void twoBuyers() {
    assertThat(
            output(
                arguments -> assertThatNoException().isThrownBy(() -> TwoBuyers.main(arguments))))
        .containsExactly("Alice = 42", "Bob = 43", "Seller = \"ship to 12 Elm St\"");
  }
}
