package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellCasesTest {
  static List<Case> cases() throws IOException {
    return Case.in("mcalculus");
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples", "mcalculus"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandGivesTheExpectedAnswer(Case example) {
    Invocation answer = Invocation.onFile(example.arguments(), example.program());
    String withoutNotes = answer.err().startsWith("note: a shortest trace") ? "" : answer.err();

    example.assertAnsweredBy(new Invocation(answer.exit(), answer.out(), withoutNotes));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRunsToOneOfItsEndings(Path example) {
    Invocation run = Invocation.onFile("run", example);

    assertThat(run.exit()).isZero();
    assertThat(Invocation.onFile("explore", example).out().lines())
        .contains("{" + String.join("; ", run.out().lines().toList()) + "}");
  }

  @Test
  void aSearchThatIsCutShortPrintsNoResultButSaysWhatItFound() {
    Invocation answer =
        on(
            "explore --max-states 20",
            "output out; name r : int -> {}; { r n = r (n + 1); r _ = out 0 } | r 0");

    assertThat(answer.exit()).isEqualTo(3);
    assertThat(answer.out()).isEmpty();
    assertThat(answer.err())
        .contains("error[too-many-states]", "not complete", "states 20", "{out 0}");
  }

  @Test
  void anErrorOfExplorationComesWithAShortestTrace() {
    Invocation answer =
        on(
            "explore",
            "output out; name r : int -> {}; { r n = out (1 / (n - 1)) | r (n - 1) } | r 2");

    assertThat(answer.err())
        .contains("error[division-by-zero]")
        .containsSubsequence("Res r 2", "Prim", "Res r 1", "Prim");
  }

  @Test
  void anUndeliverableMessageComesWithAShortestTrace() {
    String program = "name a : cell, r : unit -> {}; a()[] | a.r ()";

    assertThat(on("explore", program).err())
        .containsSubsequence("Addr-Final-Mem a.r ()", "Mess-Err r ()");
    assertThat(on("explore --strict", program).err())
        .containsSubsequence(":1:40: error[undeliverable]", "Mess-Err r ()");
  }

  @Test
  void aDerivationShowsTheStackOfArguments() {
    assertThat(on("derive", "output out; let x = 1 in out x").out().lines())
        .containsExactly(
            "|- let x = 1 in out x : {}  [TOP]",
            "  |- let x = 1 in out x : {}  [APP]",
            "    |- 1 : int  [VOID]",
            "    |- \\x. out x @ int : {}  [FUN]",
            "      x:int |- out x : {}  [APP]",
            "        x:int |- x : int  [NAME]",
            "        x:int |- out @ int : {}  [NAME]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "run --untyped", "explore --untyped"})
  void aClashPointsAtBothCells(String verb) {
    assertThat(on(verb, "name a, b : cell;\nb()[\n  a()[] ] |\na(nil)[]").err())
        .contains("duplicate-cell]", "3 |   a()[] ] |", "4 | a(nil)[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"normalize", "run --engine machine"})
  void whatBelongsToTheCoreIsRefused(String words) {
    assertThat(on(words, "nil").exit()).isEqualTo(2);
  }

  private static Invocation on(String words, String program) {
    return Invocation.onInput(words + " --syntax mcalc", program);
  }
}
