package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoreographyCasesTest {
  static List<Case> cases() throws IOException {
    return Case.in("choreography");
  }

  static List<Case> runs() throws IOException {
    return cases().stream().filter(it -> it.arguments().matches("run( --projected.*)?")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandGivesTheExpectedAnswer(Case example) {
    example.assertAnsweredBy(Invocation.onFile(example.arguments(), example.program()));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void theNetworkAnswersAsTheChoreographyDoes(Case example) {
    String direct = example.arguments().replaceAll(" --projected| --(seed|capacity) \\d+", "");
    example.assertAnsweredBy(Invocation.onFile(direct, example.program()));
    example.assertAnsweredBy(
        Invocation.onFile(direct + " --projected --seed 3 --capacity 0", example.program()));
  }

  @Test
  void eachLocationReadsItsOwnInput(@TempDir Path folder) throws IOException {
    Path a = Files.writeString(folder.resolve("a"), "one\r\n");
    Path b = Files.writeString(folder.resolve("b"), "two");
    Invocation answer =
        Invocation.onInput(
            "run --syntax pir --input A=" + a + " --input B=" + b,
            "main := (A.(read_line (), read_line ()), B.read_line B.())");

    assertThat(answer.out()).isEqualTo("A = (\"one\", \"\")\nB = \"two\"\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normalize",
        "project --at Nobody",
        "run --input Nobody=x",
        "run --input A",
        "trace --format dot",
        "run --engine machine"
      })
  void whatDoesNotApplyIsAUsageError(String words) {
    Invocation answer = Invocation.onInput(words + " --syntax pir", "main := A.1 ~> B");

    assertThat(answer.exit()).isEqualTo(2);
    assertThat(answer.out()).isEmpty();
  }

  @Test
  void aLocationThatCannotKnowIsNamedWithItsRemedy() {
    Invocation answer =
        Invocation.onInput("check --syntax pir", "main := if A.true then B.1 else B.2");

    assertThat(answer.err())
        .startsWith("<stdin>:1:9: error[knowledge-of-choice]: B ")
        .contains("`A[L] ~> B;`", "`A[R] ~> B;`");
  }
}
