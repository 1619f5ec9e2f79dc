package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatsTest {
  private static final String HOSTILE = "\"</script> a_b% \\\\input{x} \\\"; x -> y\";";

  @Test
  void stringsStayTextInEveryFormat() {
    assertThat(out("trace --format html", HOSTILE)).doesNotContain("</script> a_b");
    assertThat(out("run --format json", HOSTILE)).contains("\\u003c/script> a_b%");
    assertThat(out("derive --format latex", HOSTILE))
        .contains("a\\symbol{95}b\\symbol{37}", "x\\ ->\\ y")
        .doesNotContain("\\input");
    assertThat(out("explore --format dot", HOSTILE)).contains("\\\"; x -> y\\\"\\l\"");
    assertThat(out("explore --format mermaid", HOSTILE)).contains("#34;#60;#47;script#62;");
  }

  @Test
  void exploringTriesBothOrdersOfEffects() {
    assertThat(out("explore", "c = ref 0; {c := 1, !c}.2;").lines())
        .containsExactly("c : Ref Nat", "0 || #0 = 0", "0 || #0 = 1", "1 || #0 = 1");
  }

  @Test
  void aGraphThatLoopsMayStillHaveANormalForm() {
    assertThat(Invocation.onInput("explore --syntax lam", "(\\x. y) ((\\x. x x) (\\x. x x))").out())
        .isEqualTo("y\nloops\n");
  }

  @Test
  void aDiagnosticIsAnEventWithItsPlace() {
    assertThat(out("run --format json", "succ true;"))
        .contains("\"kind\":\"type-mismatch\"", "\"line\":1,\"column\":6");
  }

  @Test
  void brokenLinesParseBackAtEveryWidth() {
    Calculus core = Reduct.core();
    Term term =
        core.parse(
                "lambda f:{a:Nat, b:Nat} -> Nat. let y = {a=1, s=\"x, (y in\"} in"
                    + " case y.a of 0 ==> if true then <l=1> else <l=2> | succ n ==> (unit; f n)")
            .get();
    for (int width = 1; width < 100; width++) {
      String text = core.printer().withWidth(width).print(term);

      assertThat(text).contains("\n");
      assertThat(core.parse(text).get()).isEqualTo(term);
    }
  }

  @Test
  void theReplKeepsItsDefinitionsAfterAnError() {
    String dialogue = "two = 2;\nsucc true;\nlet x = 1\nin x + two;\n:step pred 3\n:type two\n";
    Invocation repl = Invocation.of(List.of("repl"), dialogue.getBytes(StandardCharsets.UTF_8));

    assertThat(repl.out().lines())
        .containsExactly(
            "two : Nat", "3 : Nat", "pred 3", "--> 2  [E-PredSucc]", "2 : Nat", "- : Nat");
    assertThat(repl.exit()).isEqualTo(1);
  }

  private static String out(String words, String program) {
    return Invocation.onInput(words + " --syntax f", program).out();
  }
}
