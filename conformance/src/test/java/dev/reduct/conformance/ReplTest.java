package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"--syntax, f, E-PredSucc", "--language, pcf, E_Pred"})
  void aStepCanBeUndoneAndTakenAgain(String option, String language, String rule) {
    String dialogue = ":step pred 1\n:back\n:back\n:step\n";
    Invocation repl = Invocation.of(List.of("repl", option, language), dialogue.getBytes(UTF_8));

    String step = "--> 0  [" + rule + "]";
    assertThat(repl.out().lines())
        .containsExactly("pred 1", step, "0 : Nat", "back at the start", "pred 1", step, "0 : Nat");
    assertThat(repl.err()).isEqualTo("There is no step to undo.\n");
  }

  @Test
  void aMachineGoesBackToItsFirstState() {
    List<String> lines =
        repl("f", ":engine machine\n:step 1 + 1\n:back\n:step\n").out().lines().toList();
    int back = lines.indexOf("back at the start");

    assertThat(lines.subList(back + 1, lines.size()))
        .startsWith("eps |> 1 + 1")
        .isEqualTo(lines.subList(1, back));
  }

  @Test
  void aStepBackMayEndInsideADefinition() {
    assertThat(repl("f", ":step x = 1 + 1 + 1; pred x\n:step\n:back\n").out().lines())
        .endsWith("back after step 1");
  }

  @Test
  void aValueTakesNoStepToUndo() {
    Invocation repl = repl("f", ":step 1\n:back\n");

    assertThat(repl.out().lines()).containsExactly("1", "1 : Nat");
    assertThat(repl.err()).isEqualTo("There is no step to undo.\n");
  }

  @Test
  void theDefinitionsInForceAndTheCellsAreListed() {
    String definitions =
        "P A = {A, // twice\n \"a  b\":A}; X <: Nat; x : X; c = ref 1; c = ref true;\n";

    assertThat(repl("f", ":env\n:store\n" + definitions + ":env\n:store\n").out().lines())
        .startsWith("no definitions", "no cells")
        .endsWith(
            "P A = {A, \"a  b\":A}",
            "X <: Nat",
            "c : Ref Bool",
            "x : X",
            "#0 = 1 : Nat",
            "#1 = true : Bool");
  }

  @Test
  void anEngineHoldsForLaterEntriesThatItCanRun() {
    Invocation repl =
        repl(
            "f",
            ":engine machine\n:trace 0\n:engine compiled\n:trace 0\n:strategy name\n:engine default\n");

    assertThat(repl.out().lines())
        .containsExactly(
            "engine machine",
            "eps |> 0",
            "--> eps <| 0  [K-Value]",
            "0 : Nat",
            "engine compiled",
            "0",
            "0 : Nat",
            "engine default");
    assertThat(repl.err()).startsWith("the engine `compiled` runs only by value");
  }

  @Test
  void steppingWarnsOnce() {
    assertThat(repl("f", ":step (lambda x:Nta. pred (pred 2)) inert[Nta]\n:back\n:step\n").err())
        .containsOnlyOnce("warning[undeclared-type]")
        .containsOnlyOnce("warning[stuck]");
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
