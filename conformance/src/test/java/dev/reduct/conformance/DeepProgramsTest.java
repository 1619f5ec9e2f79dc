package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.conformance.defined.Definitions;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.language.Phrase;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * At these depths a recursive phase overflows the stack, and a quadratic one takes up to hours. So
 * the timeout measures nothing: it only turns those hours into a failure.
 */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeepProgramsTest {
  private static final int N =
      Integer.getInteger("reduct.depth", Boolean.getBoolean("reduct.slow") ? 50_000 : 15_000);

  /** CI sets this to a million. All tests at that depth would take minutes. */
  private static final int DEEPEST = Integer.getInteger("reduct.deepest", 2 * N);

  enum Shape {
    LEFT_APPLICATIONS,
    RIGHT_APPLICATIONS,
    LAMBDAS,
    LETS,
    RECORDS,
    TYPES,
    SUMS,
    CONDITIONALS;

    String term(int n) {
      return switch (this) {
        case LEFT_APPLICATIONS ->
            "(lambda x:Nat. " + "lambda _:Nat. ".repeat(n - 1) + "x) 7" + " 0".repeat(n - 1);
        case RIGHT_APPLICATIONS -> "let f = lambda n:Nat. n + 1 in " + nested(n, "f (", "0", ")");
        case LAMBDAS -> each(n, i -> "lambda x" + i + ":Nat. ") + "x0";
        case LETS ->
            "let x0 = 0 in " + each(n, i -> "let x" + (i + 1) + " = x" + i + " + 1 in ") + "x" + n;
        case RECORDS -> nested(n, "{a=", "pred 1", "}");
        case TYPES -> "lambda r:" + nested(n, "{a:", "Nat", "}") + ". 0";
        case SUMS -> "0" + " + 1".repeat(n);
        case CONDITIONALS -> "if false then 0 else ".repeat(n) + "1";
      };
    }

    String answer(int n) {
      return switch (this) {
        case LEFT_APPLICATIONS -> "7 : Nat";
        case RIGHT_APPLICATIONS, LETS, SUMS -> n + " : Nat";
        case LAMBDAS -> "(" + term(n) + ") : " + "Nat -> ".repeat(n) + "Nat";
        case RECORDS -> nested(n, "{a=", "0", "}") + " : " + nested(n, "{a:", "Nat", "}");
        case TYPES -> "(" + term(n) + ") : " + nested(n, "{a:", "Nat", "}") + " -> Nat";
        case CONDITIONALS -> "1 : Nat";
      };
    }
  }

  /**
   * Code that the JIT compiles on a first descent has never returned, so each of a million frames
   * would be deoptimised on the way up. Shallow runs show it the whole of each method.
   */
  @BeforeAll
  static void shallowTermsGiveTheSameAnswers() {
    for (int n = 1; n <= 200; n += 10) {
      for (Shape shape : Shape.values()) {
        assertPrints("run --syntax f", shape.term(n), shape.answer(n));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeepTermIsCheckedRunAndPrinted(Shape shape) {
    assertPrints("run --syntax f", shape.term(N), shape.answer(N));
  }

  @ParameterizedTest
  @EnumSource(names = {"LETS", "RECORDS"})
  void soIsTheDeepest(Shape shape) {
    assertPrints("run --syntax f", shape.term(DEEPEST), shape.answer(DEEPEST));
  }

  @ParameterizedTest
  @EnumSource(names = {"LEFT_APPLICATIONS", "RIGHT_APPLICATIONS", "LETS", "RECORDS", "TYPES"})
  void aDeepTermParsesBackToItself(Shape shape) {
    Calculus core = Reduct.core();
    Term term = core.parse(shape.term(N)).get();

    Term again = core.parse(core.printer().print(term)).get();

    assertThat(again.equals(term)).as("equal").isTrue();
    assertThat(again.hashCode()).isEqualTo(term.hashCode());
  }

  @Test
  void deepTermsOfADefinedLanguageAreCheckedRunAndPrinted() {
    int n = Boolean.getBoolean("reduct.slow") ? 2 * N : N / 5;
    String lambdas = "\\x:Nat. ".repeat(n) + "x";
    String arrows = "Nat -> ".repeat(n) + "Nat";
    String list = "{" + "a = 1, ".repeat(n) + "a = 1}";

    assertDefined(lambdas, lambdas, arrows);
    assertDefined("(" + lambdas + ")" + " 7".repeat(n), "7", "Nat");
    assertDefined(nested(n, "succ ((", "0", "))"), "" + n, "Nat");
    assertDefined("\\f:" + arrows + ". 0", "\\f:" + arrows + ". 0", "(" + arrows + ") -> Nat");
    assertThat(Definitions.rich(Definitions.rich(list).toString()).parts().getFirst().parts())
        .hasSize(n + 1);
  }

  private static void assertDefined(String text, String value, String type) {
    Phrase term = Definitions.pcf(text);
    String answer = Definitions.PCF.evaluate(term) + " : " + Definitions.PCF.typeOf(term).get();

    assertThat(answer.equals(value + " : " + type)).as("%.80s", answer).isTrue();
  }

  @Test
  void deepPureTermsAreNormalized() {
    String lambdas = each(N, i -> "\\x" + i + ".");
    String spine = "f" + " a".repeat(N);
    String nest = nested(N, "f (", "f a", ")");

    assertPrints("normalize --syntax lam", lambdas + "(\\i. i) x0", lambdas + "x0");
    assertPrints("normalize --syntax lam", "(\\i. i) " + spine, spine);
    assertPrints("normalize --syntax lam", "(\\f. " + nest + ") f", nest);
    assertPrints("normalize --syntax lam", "let a = b; " + "a = a; ".repeat(N) + "in a", "b");
  }

  @Test
  void aDeepLabelledProductIsEvaluated() {
    String statics = "Statics: term has type " + nested(N, "(Prod [(a, ", "Nat", ")])") + "\n";
    String value = " " + nested(N, "(Pair [(a, ", "(S Z)", ")])") + " VAL";

    assertPrints("run --syntax labt", nested(N, "<a = ", "s z", ">"), statics + statics + value);
  }

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void nestingBeyondTheLimitIsRefused() {
    Invocation answer = Invocation.onInput("run --syntax f", "(".repeat(2_000_001) + "0");

    assertThat(answer.err()).contains("error[too-large]");
    assertThat(answer.exit()).isEqualTo(3);
  }

  @Test
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void anOperationOfAChoreographyCountsAsALevelOfNesting() {
    Invocation answer =
        Invocation.onInput("check --syntax pir", "main := A.(" + "1+(".repeat(1_000_001) + "0");

    assertThat(answer.err()).contains("error[too-large]");
  }

  private static void assertPrints(String arguments, String program, String expected) {
    Invocation answer = Invocation.onInput(arguments, program);

    assertThat(answer.err()).isEmpty();
    // A failing isEqualTo would quote megabytes.
    assertThat(answer.out().equals(expected + "\n")).as("the output of %.60s", program).isTrue();
  }

  private static String nested(int n, String opening, String innermost, String closing) {
    return opening.repeat(n) + innermost + closing.repeat(n);
  }

  private static String each(int n, IntFunction<String> level) {
    return IntStream.range(0, n).mapToObj(level).collect(Collectors.joining());
  }
}
