package dev.reduct.conformance.cell;

import static dev.reduct.dsl.Cells.cellProgram;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.dsl.Cells;
import dev.reduct.transition.Limits;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No phase takes Java stack for the depth of a program. */
class CellDepthTest {
  private static final int DEPTH = 20_000;

  static Stream<Arguments> programs() {
    return Stream.of(
        program("sum", "out (0" + " + 1".repeat(DEPTH) + ")", "out " + DEPTH),
        program(
            "lets", "let x = 0 in " + "let x = x + 1 in ".repeat(DEPTH) + "out x", "out " + DEPTH),
        program("compositions", nest("(nil | ", "out 1", ")"), "out 1"),
        program("restrictions", nest("new n : cell in ", "out n", ""), "out <name>"),
        program("thunks", "out " + nest("\\. out ", "1", ""), "out " + nest("\\.out ", "1", "")),
        program(
            "patterns",
            "let " + nest("(_, ", "x", ")") + " = " + nest("(0, ", "1", ")") + " in out x",
            "out 1"),
        program(
            "cells",
            nest("new n : cell in n()[", "nil", "]"),
            "cell " + nest("<name>[", "", "]").replace("[]", "")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void aDeepProgramPrintsChecksRunsAndIsExplored(String name, String text, String outcome) {
    CellProgram program = cellProgram("output out; " + text);

    assertThat(cellProgram(program.toString()).equals(program)).isTrue();
    assertThat(program).withLimits(Limits.DEFAULT).runsTo(outcome).hasEndings("{" + outcome + "}");
  }

  @Test
  void aMessageTravelsThroughDeepCells() {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < DEPTH; i++) {
      cells.append("c").append(i).append("(");
    }
    String text = "a.r 1 | " + cells + "a({ r n = out n })[]" + ")[]".repeat(DEPTH);
    CellProgram program = CellProgram.of(Cells.cellProc(text)).withOutput(Cells.nameOf("out"));

    CellRun run = Reduct.cells().run(program, Limits.DEFAULT).get();

    assertThat(run.outcome().get().lines()).startsWith("out 1");
    assertThat(run.stepCount()).isEqualTo(2L * DEPTH + 3);
  }

  private static Arguments program(String name, String text, String outcome) {
    return Arguments.of(name, text, outcome);
  }

  private static String nest(String opening, String innermost, String closing) {
    return opening.repeat(DEPTH) + innermost + closing.repeat(DEPTH);
  }
}
