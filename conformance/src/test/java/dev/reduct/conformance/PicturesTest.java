package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Hands the LaTeX and the DOT of every example to {@code pdflatex} and {@code dot}. */
@EnabledIfSystemProperty(named = "reduct.pictures", matches = "true")
class PicturesTest {
  private static final String HOSTILE = "\"</script> a_b% \\\\input{x} \\\"; x -> y\"";

  @TempDir Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      return files.filter(it -> it.toString().matches(".*\\.(f|sess|pir|mcalc)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theLatexCompiles(Path example) throws Exception {
    Invocation answer = Invocation.onFile("derive --format latex", example);
    assertThat(answer.err()).isEmpty();
    typeset(answer.out());
    assertThat(Files.exists(folder.resolve("trees.pdf"))).isTrue();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theDotCompiles(Path example) throws Exception {
    assertThat(drawn(Invocation.onFile("explore --format dot --max-states 60", example).out()))
        .contains("<title>s0</title>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"f | %s;", "pir | main := A.%s ~> B", "mcalc | output out; out %s"})
  void aStringStaysText(String language, String template) throws Exception {
    String program = template.formatted(HOSTILE);
    typeset(Invocation.onInput("derive --format latex --syntax " + language, program).out());
    String svg =
        drawn(Invocation.onInput("explore --format dot --syntax " + language, program).out());
    assertThat(svg)
        .contains("&lt;/script&gt; a_b% \\\\input{x} \\&quot;; x &#45;&gt; y")
        .doesNotContain("<title>x");
  }

  @Test
  void aLongWordAWideRuleAndATallTreeFitOnPages() throws Exception {
    String program =
        "\"%s\"; {%s0}; %s0; inert[{%sA}];"
            .formatted(
                "w".repeat(3900),
                "0, ".repeat(700),
                "lambda x:Nat. ".repeat(100),
                "A, ".repeat(2000));
    typeset(Invocation.onInput("derive --format latex --syntax f", program).out());
    assertThat(Files.exists(folder.resolve("trees.pdf"))).isTrue();
  }

  @Test
  void theListedRulesCompile() throws Exception {
    typeset(
        Invocation.onInput("hunt --list --format latex --syntax rules", "language full;").out());

    assertThat(Files.readString(folder.resolve("trees.log"), ISO_8859_1))
        .contains("Output written")
        .doesNotContain("Overfull");
  }

  private void typeset(String latex) throws Exception {
    Files.writeString(folder.resolve("trees.tex"), latex);
    assertThat(output("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "trees.tex"))
        .doesNotContain("Missing character");
  }

  private String drawn(String dot) throws Exception {
    Files.writeString(folder.resolve("graph.dot"), dot);
    return output("dot", "-Tsvg", "graph.dot");
  }

  private String output(String... command) throws Exception {
    Path log = folder.resolve("output");
    Process tool =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean succeeded = tool.waitFor(2, TimeUnit.MINUTES) && tool.exitValue() == 0;
      assertThat(succeeded).as("it ends well, after%n%s", Files.readString(log)).isTrue();
      return Files.readString(log);
    } finally {
      tool.destroy();
    }
  }
}
