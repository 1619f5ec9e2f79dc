package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SessionCasesTest {
  static List<Case> cases() throws IOException {
    return Case.in("sessions");
  }

  static List<Case> shortRuns() throws IOException {
    return cases().stream()
        .filter(it -> it.arguments().startsWith("run") && !it.toString().startsWith("long-"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandGivesTheExpectedAnswer(Case example) {
    example.assertAnsweredBy(Invocation.onFile(example.arguments(), example.program()));
  }

  @ParameterizedTest
  @MethodSource("shortRuns")
  void aTraceEndsAsTheRunDoes(Case example) {
    String options = example.arguments().substring("run".length()) + " --stats";
    Invocation run = Invocation.onFile("run" + options, example.program());
    Invocation trace = Invocation.onFile("trace" + options, example.program());

    assertThat(trace.err()).isEqualTo(run.err());
    assertThat(results(trace)).isEqualTo(results(run));
  }

  @Test
  void exploreCountsEachInterleavingOnce() {
    // After tailC and the first spawnC: two independent lets, and the second spawnC between them.
    String program =
        """
        decl slow : . |- (x : 1)
        proc x <- slow = let n = 0 ; close x
        decl main : . |- (z : 1)
        proc z <- main = x <- slow ; y <- slow ; wait x ; wait y ; close z
        exec main
        """;

    assertThat(Invocation.onInput("explore --stats --syntax sess", program).out().lines())
        .containsExactly("exec main", "z = close", "states 12 transitions 14");
    assertThat(Invocation.onInput("explore --max-states 11 --syntax sess", program).err())
        .contains(":5:1: error[too-many-states]");
  }

  @Test
  void aLoopThatSpawnsComesBackToTheSameStateUpToTheNamesOfChannels() {
    String program = "decl f : . |- (x : 1)  proc x <- f = y <- f ; x <-> y  exec f";
    String waiting =
        """
        decl unit : . |- (u : 1)  proc u <- unit = close u
        decl f : . |- (x : 1)     proc x <- f = u <- unit ; wait u ; x <- f
        exec f
        """;

    assertThat(Invocation.onInput("explore --stats --syntax sess", waiting).out().lines())
        .containsExactly("exec f", "loops", "states 3 transitions 3");
    assertThat(Invocation.onInput("run --timeout 50ms --syntax sess", program).err())
        .contains("error[timeout]");
  }

  private static List<String> results(Invocation answer) {
    return answer.out().lines().filter(line -> line.matches("(\\S+ =|steps) .*")).toList();
  }
}
