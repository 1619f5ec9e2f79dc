package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The REPL on piped input. */
class ReplTest {
  @Test
  void definitionsOutliveAnError() {
    Invocation repl =
        repl("f", "two = 2;\nsucc true;\nlet x = 1\nin x + two;\n:step pred 3\n:type two\n");
    assertThat(repl.out().lines())
        .containsExactly(
            "two : Nat", "3 : Nat", "pred 3", "--> 2  [E-PredSucc]", "2 : Nat", "- : Nat");
    assertThat(repl.exit()).isEqualTo(1);
  }

  @Test
  void aStrategyHoldsForLaterEntries() {
    Invocation repl = repl("f", ":strategy name\n:trace (lambda x:Nat. 0) error\n:quit\n1;\n");
    assertThat(repl.out().lines())
        .containsExactly(
            "strategy name", "(lambda x:Nat. 0) error", "--> 0  [E-AppAbs]", "0 : Nat");
  }

  @Test
  void aNewLanguageForgetsTheTermThatWasBeingStepped() {
    assertThat(repl("f", ":step pred (pred 3)\n:language stlc\n:step\n").err())
        .startsWith("There is nothing to step");
  }

  @Test
  void theLoopOfTheHandoutKeepsItsCurrentTerm() {
    assertThat(repl("labt", "load (fn (x : nat) s x) z;\neval z z;\nstep;\nstep;\n").out().lines())
        .endsWith(" |--> (S Z)", " (S Z) VAL");
  }

  @Test
  void helpFitsTheDialect() {
    assertThat(repl("labt", ":help").out()).contains("eval [TERM];").doesNotContain(":derive");
    assertThat(repl("lam", ":type x").err()).isEqualTo(":type does not apply to .lam programs.\n");
  }

  @Test
  void aCommandMayHaveASemicolonAndAFileItsQuotes() {
    Invocation repl =
        repl("lam", ":strategy normal;\n:load \"../examples/church.lam\";\n:quit;\nnever\n");
    assertThat(repl.err()).isEmpty();
    assertThat(repl.out().lines())
        .containsExactly("strategy normal", "\\x0.\\x1.x0 (x0 (x0 (x0 (x0 (x0 x1)))))");
  }

  @Test
  void commonMistakesGetAdvice() {
    assertThat(repl("f", "quit").err()).contains(":quit");
    assertThat(repl("f", "exit = 1;\nexit;").err()).isEmpty();
    assertThat(repl("f", ":load ../examples/binary.sess").err())
        .isEqualTo("This REPL reads .f programs, not .sess programs.\n");
  }

  private static Invocation repl(String syntax, String dialogue) {
    return Invocation.of(List.of("repl", "--syntax", syntax), dialogue.getBytes(UTF_8));
  }
}
