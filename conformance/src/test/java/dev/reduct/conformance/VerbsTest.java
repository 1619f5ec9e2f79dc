package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which verb takes which language, and in which formats. */
class VerbsTest {
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "f",
          "pred 1;",
          "labt",
          "(fn (x : nat) s x) z",
          "lam",
          "(\\x. x) y",
          "sess",
          "decl f : . |- (z : 1)\nproc z <- f = close z\nexec f",
          "pir",
          "main := A.1 ~> B",
          "mcalc",
          "output out; (\\x. out x) 1",
          "terms",
          "% language: ../languages/pcf.ott\npred 1",
          "ott",
          "grammar\nt :: t_ ::=\n  | zero :: :: zero");

  private static final Map<String, String> OPENINGS =
      Map.of(
          "text", "",
          "json", "{\"event\":",
          "html", "<!DOCTYPE html>",
          "latex", "\\documentclass",
          "dot", "digraph {",
          "mermaid", "flowchart TD");

  @ParameterizedTest
  @CsvSource({
    "run,       f labt lam sess pir mcalc terms,     text json",
    "check,     f labt lam sess pir mcalc terms ott, text json",
    "trace,     f lam sess pir mcalc terms,          text json html",
    "explore,   f lam sess pir mcalc terms,          text json dot mermaid",
    "derive,    f lam sess pir mcalc terms,          text json html latex",
    "normalize, f lam,                               text json",
    "project,   pir,                                 text json",
  })
  void aVerbWorksWhereItShouldAndIsRefusedElsewhere(String verb, String languages, String formats) {
    for (String language : PROGRAMS.keySet()) {
      for (String format : OPENINGS.keySet()) {
        String words = "%s --syntax %s --format %s".formatted(verb, language, format);
        Invocation answer = Invocation.onInput(words, PROGRAMS.get(language));
        if (words.equals("trace --syntax pir --format mermaid")) {
          assertThat(answer.out()).startsWith("sequenceDiagram");
        } else if (List.of(languages.split(" ")).contains(language) && formats.contains(format)) {
          assertThat(answer.err()).as(words).isEmpty();
          assertThat(answer.out()).as(words).isNotEmpty().startsWith(OPENINGS.get(format));
        } else {
          assertThat(answer.exit()).as(words).isEqualTo(2);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "check", "trace", "derive", "normalize", "project", "amend", "explore"})
  void helpOffersJustTheLanguagesThatHaveTheVerb(String verb) {
    String help = Invocation.of(List.of(verb, "--help")).out().replaceAll("\\s+", " ");
    String offered = help.replaceFirst(".* this extension: ([^.]*).*", "$1");
    assertThat(offered.split(", "))
        .containsExactlyInAnyOrderElementsOf(
            PROGRAMS.keySet().stream()
                .filter(
                    it ->
                        Invocation.onInput(verb + " --syntax " + it, PROGRAMS.get(it)).exit() != 2)
                .toList());
  }

  @Test
  void aChoreographyIsDerivedDownToItsLocalExpressions() {
    String program = "main := A.1 ~> B.x; let B.x := B.(let y = x in y) in B.x";
    assertThat(Invocation.onInput("derive --syntax pir", program).out())
        .isEqualTo(
            """
            |- A.1 ~> B.x; let B.x := B.(let y = x in y) in B.x : B.int  [T-Def]
              |- A.1 ~> B : B.int  [T-Send]
                |- A.1 : A.int  [T-Done]
                  |- 1 : int  [TL-Int]
              B.x:int |- let B.x := B.(let y = x in y) in B.x : B.int  [T-Def]
                B.x:int |- B.(let y = x in y) : B.int  [T-Done]
                  x:int |- let y = x in y : int  [TL-Let]
                    x:int |- x : int  [TL-Var]
                    x:int, y:int |- y : int  [TL-Var]
                B.x:int, B.x':int |- B.x' : B.int  [T-Done]
                  x:int, x':int |- x' : int  [TL-Var]
            """);
  }

  @Test
  void everyVariableOfADerivedChoreographyHasItsTypeInTheContext() throws IOException {
    long variables = 0;
    for (Case example : Case.in("choreography")) {
      ChoreographyCalculus pirouette = Reduct.choreographies();
      Deque<Derivation> pending = new ArrayDeque<>();
      pirouette
          .parseProgram(Source.of("case", Files.readString(example.program())))
          .forEach(program -> pending.add(pirouette.derive(program.choreography()).get()));
      while (!pending.isEmpty()) {
        Derivation next = pending.pop();
        pending.addAll(next.premises());
        if (next.rule().endsWith("-Var")) {
          String[] sides = next.conclusion().toString().split(" \\|- ", 2);
          assertThat(", " + sides[0] + ",").contains(", " + sides[1].replace(" : ", ":") + ",");
          variables++;
        }
      }
    }
    assertThat(variables).isGreaterThan(100);
  }

  @Test
  void aDeepChoreographyHasADerivation() {
    int depth = 10_000;
    ChoreographyCalculus pirouette = Reduct.choreographies();
    String text = "A[L] ~> B; ".repeat(depth) + "A.(" + "let x = 1 in ".repeat(depth) + "x)";
    Derivation last = pirouette.parse(text).flatMap(pirouette::derive).get();
    while (!last.premises().isEmpty()) {
      last = last.premises().getLast();
    }
    assertThat(last.conclusion().toString()).endsWith(", x'9999:int |- x'9999 : int");
  }

  @Test
  void independentMessagesMakeADiamond() {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    Network network = pirouette.parse("A.1 ~> B; C[L] ~> D; ()").flatMap(pirouette::project).get();
    StateGraph<MessageOrders.Stage> graph =
        pirouette.explore(network, Limits.DEFAULT).get().graph();
    assertThat(graph).hasToString("states 4 transitions 4");
    assertThat(graph.edgesFrom(0)).map(StateGraph.Edge::rule).containsExactly("N-Send", "N-Choose");
    MessageOrders.Stage afterSend = graph.states().get(1);
    assertThat(afterSend.passedAt(Role.of("B"))).isEqualTo(1);
    assertThat(afterSend.nextAt(Role.of("B")).isEmpty()).isTrue();
    assertThat(afterSend.nextAt(Role.of("D")).get()).hasToString("C ~> D: select L");
  }

  @Test
  void theShellCompletesFilesAndTheNamesOfLanguages() {
    assertThat(Invocation.of(List.of("completion")).out())
        .contains("compgen -f", "\"sess\" \"pir\" \"mcalc\"");
  }

  @Test
  void helpListsOnlyWhatFitsTheVerb() {
    assertThat(Invocation.of(List.of("derive", "--help")).out())
        .contains("latex", "--amend")
        .doesNotContain("mermaid", "--seed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "check", "trace", "derive", "normalize", "project", "amend", "explore"})
  void theExampleInTheHelpRuns(String verb) {
    String example = Invocation.of(List.of(verb, "--help")).out().lines().toList().getLast();
    List<String> words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(example.replaceFirst(" [>|] .*", "").replace("examples/", "../examples/"))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .skip(1)
            .toList();
    Invocation answer = Invocation.of(words);
    assertThat(words).startsWith(verb);
    assertThat(answer.err()).isEmpty();
    assertThat(answer.out()).isNotEmpty();
  }
}
