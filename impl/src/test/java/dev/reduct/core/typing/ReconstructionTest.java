package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.calculus;
import static dev.reduct.core.typing.Checking.term;
import static dev.reduct.core.typing.Checking.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.core.Calculus;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReconstructionTest {
  private static final Calculus ML = calculus("ml");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      lambda x. lambda y. lambda z. x z (y z) # All A. All B. All C. (A -> B -> C) -> (A -> B) -> A -> C
      lambda x:Y. lambda y:X. {y, x} # All A. All B. A -> B -> {B, A}
      (lambda x:X -> X. x 0) (lambda y:Nat. y) # Nat
      let f = lambda x. x in f f (f 0) # Nat
      let f = lambda x. x in let g = f in {g 0, g true} # {Nat, Bool}
      let p = {lambda x. x, 0} in {p.1 0, p.1 true} # {Nat, Bool}
      letrec f = lambda x. f x in {f 0 + 1, f true && true} # {Nat, Bool}
      lambda x. let y = x in {y, succ x} # Nat -> {Nat, Nat}
      lambda x. let f = lambda y. x y in {f 0, f true} # type-mismatch at true
      (lambda f. {f 0, f true}) (lambda x. x) # type-mismatch at true
      let f = (lambda x. x) (lambda x. x) in {f 0, f true} # type-mismatch at true
      let r = ref (lambda x. x) in let s = r in (s := (lambda n. succ n); (!s) true) # type-mismatch at true
      let r = {ref (lambda x. x)} in {(!r.1) 0, (!r.1) true} # type-mismatch at true
      let cell = lambda x. ref x in {cell 0, cell true} # {Ref Nat, Ref Bool}
      (lambda x. x) (lambda x. x) # A -> A
      lambda a. lambda b. a := !b # All A. Ref A -> Ref A -> Unit
      lambda x. if x then error else raise 1 # All A. Bool -> A
      lambda f. lambda h. try f unit with h # All A. (Unit -> A) -> (Nat -> A) -> A
      lambda f. fix f # All A. (A -> A) -> A
      (fix lambda r. {a=lambda n. r.b n, b=lambda n. succ n}).a # Nat -> Nat
      lambda p. let {a, b} = p in {b, a} # All A. All B. {A, B} -> {B, A}
      lambda o. case o of <a=<x=0>> ==> 0 | <a=<y=n>> ==> n | <a=_> ==> 1 # <a:<x:Nat, y:Nat>> -> Nat
      lambda x. let y = {{x}} in let f = lambda z. {z, y} in if true then x else f 0 # type-mismatch at f 0
      let w = lambda x. {x} in lambda x. if true then x else w (w (w x)) # type-mismatch at w (w (w x))
      let w = lambda x. {x} in lambda x. let f = lambda y. if true then x else w (w y) in {f 0, f true} # type-mismatch at true
      lambda p. p.1 # annotation-needed at p
      lambda x. x x # type-mismatch at x
      """)
  void termHasItsPrincipalType(String text, String expected) {
    assertThat(verdict("ml", text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      lambda f. {f 1, f true} # true # 1
      lambda x. lambda y. (x := y; {iszero y, !x && true}) # !x # y
      if true then 1 else "one" # "one" # 1
      case 0 of 0 ==> unit | _ ==> {} # {} # unit
      lambda x. {x ++ "", x 1} # x # x
      (lambda n:Nat. n) true # true # lambda n:Nat. n
      """)
  void errorShowsBothPlaces(String text, String blamed, String other) {
    Report error = (Report) ML.typeOf(term("ml", text)).getLeft().first();

    assertThat(error.span().get().text()).isEqualTo(blamed);
    assertThat(error.remarks().head().span().text()).isEqualTo(other);
    assertThat(error.remarks().head().span()).isNotEqualTo(error.span().get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda f:All X. X. f", "lambda X. 0", "f [Nat]", "0 as Top"})
  void onlyTheCheckerWritesPolymorphism(String text) {
    assertThat(ML.parse(text).getLeft().first().kind()).isEqualTo("not-in-language");
  }

  @Test
  void schemesThatDoubleStaySmallAsGraphs() {
    String text = "let f = lambda x. {x, x} in " + "let f = lambda x. f (f x) in ".repeat(8) + "0";

    assertThat(verdict("ml", text)).isEqualTo("Nat");
  }

  @Test
  void schemesThatKeepDoublingAreTooLarge() {
    assertTooLarge("let f = lambda x. x in " + "let f = {f, f} in ".repeat(30) + "0");
  }

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void schemesThatKeepSquaringOrAreCopiedTooOftenAreTooLarge() {
    String twin = "let f = lambda x. {x, x} in ";
    String squaring = "let f = lambda x. f (f x) in ";

    assertTooLarge(twin + squaring.repeat(30) + "0");
    assertTooLarge(twin + squaring.repeat(12) + "{" + "f, ".repeat(10_000) + "0}");
  }

  private static void assertTooLarge(String text) {
    assertThat(ML.typeOf(term("ml", text)).getLeft().first().kind()).isEqualTo("too-large");
  }

  @Test
  void commandWhoseTypeCannotBePrintedIsTooLarge() {
    Source text = Source.of("main", "let x = 0 in " + "let x = {x, x} in ".repeat(30) + "x");

    Program program = ML.parseProgram(text).get();

    assertThat(program.run(RunOptions.DEFAULT, line -> {}).getLeft().first().message())
        .isEqualTo("written out, the type here is too large to print");
  }

  @ParameterizedTest
  @ValueSource(strings = {"y", "lambda z. z"})
  void nestedCallsDoNotSearchTheirTypesAgain(String innermost) {
    String calls = "f (".repeat(20_000) + innermost + ")".repeat(20_000);

    assertThat(verdict("ml", "let f = lambda x. {x} in let g = lambda y. " + calls + " in 0"))
        .isEqualTo("Nat");
  }

  @Test
  void deepTermIsInferred() {
    String text = "let f = lambda x. x in " + "let f = lambda x. f x in ".repeat(3_000) + "f 0";

    assertThat(verdict("ml", text)).isEqualTo("Nat");
  }

  @Test
  void rulesCannotBeChanged() {
    assertThatThrownBy(() -> ML.withoutRule("T-Let"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("unsupported");
  }
}
