package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  private static final String ENDLESS = "(fix f:Nat -> Nat. lambda n:Nat. f n) 0";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aProgramMayBeAnArgument() {
    assertThat(run(out, "", "run", "--syntax", ".f", "-e", "(λs:String. s) \"é\"")).isZero();
    assertThat(out.toString(UTF_8)).isEqualTo("\"é\" : String\n");
  }

  @Test
  void benchPrintsARowForEachEngineAndComparesTheirResults() {
    String words = "bench --period 0 --strategy need --width 30 --syntax f -";
    assertThat(runOn("(lambda n:Nat. n + 1) 2;", words)).isZero();
    assertThat(out.toString(UTF_8).lines().limit(4))
        .satisfiesExactly(
            line -> assertThat(line).matches("contender +time +spread +allocated +betas .* result"),
            line -> assertThat(line).matches("need/small-step .*B +1 +1 .* reference"),
            line -> assertThat(line).matches("need/big-step .*B +1 +1 .* same"),
            line -> assertThat(line).matches("need/environment .*B +1 +1 .* same"));
    assertThat(out.toString(UTF_8)).endsWith("\nThe results agree.\n");
  }

  @Test
  void benchKeepsTheMembersOfItsEvent() {
    String words = "bench --period 0 --strategy value,name --engine small-step --fuel 99";
    assertThat(runOn("(\\x. y) ((\\x. x x) (\\x. x x))", words + " --format json --syntax lam -"))
        .isZero();
    assertThat(out.toString(UTF_8))
        .contains("\"strategy\":\"value\",\"engine\":\"small-step\",\"stoppedBy\":\"out-of-fuel\"")
        .containsPattern("\"small-step\",\"steps\":1,\"nanoseconds\":\\d+,\"bytes\":\\d+");
  }

  @Test
  void benchWritesAFamilyAsCsv() {
    String words = "bench --period 0 --strategy value,name --sizes 1,2 --machine cek --format csv";
    assertThat(runOn("\\n. n (\\x. x) (\\x. x)", words + " --syntax lam -")).isZero();
    assertThat(out.toString(UTF_8))
        .matches("([^\r\n]*\r\n){7}")
        .containsPattern("\n2,cek,.*,same\r");
  }

  @Test
  void benchDrawsAPageWithoutThePagesUsualFuel() {
    String words = "bench --period 0 --strategy value --engine environment --format html";
    assertThat(runOn("rec 150000 of 0 ==> 0 | succ m with r ==> r;", words + " --syntax f -"))
        .isZero();
    assertThat(out.toString(UTF_8)).contains("<svg", "<td>reference</td>").endsWith("</html>\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--format html, succ true;, <stdin>:1:6: error[type-mismatch]",
    "--sizes 1,     x = 1;,     <stdin>:1:1: error[no-term]",
    "--sizes 1,     true;,      <stdin>:1:1: error[type-mismatch]: with sizes",
  })
  void benchRejectsAProgramThatDoesNotFit(String options, String program, String error) {
    assertThat(runOn(program, "bench --syntax f - " + options)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).startsWith(error);
    assertThat(out.size()).isZero();
  }

  @Test
  void resultsBeforeAnErrorStayPrinted() {
    assertThat(runOn("1;\nsucc true;\n3;", "run --syntax f -")).isEqualTo(1);
    assertThat(out.toString(UTF_8)).isEqualTo("1 : Nat\n");
    assertThat(err.toString(UTF_8)).startsWith("<stdin>:2:6: error[type-mismatch]: ");
  }

  @Test
  void aSyntaxErrorAnywhereLeavesTheOutputEmpty() {
    assertThat(runOn("1;\n2 +;", "run --syntax f -")).isEqualTo(1);
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--fuel 1_000,          f n,        out-of-fuel",
    "--timeout 50ms,        f n,        timeout",
    "--max-stack 1000,      1 + f n,    stack-limit",
    "--max-allocation 1000, f (n * n),  memory-limit",
  })
  void aLimitIsReportedAtItsCommand(String option, String body, String kind) {
    String program = "f : Nat -> Nat | f n = " + body + ";\n  f 2;";

    assertThat(runOn(program, "run --syntax f - " + option)).isEqualTo(3);
    assertThat(err.toString(UTF_8)).startsWith("<stdin>:2:3: error[" + kind + "]: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run                                       | give a file
          run a.f -e 1                              | not both
          run -                                     | give --syntax
          run notes.txt                             | cannot tell the language of notes.txt
          run --syntax ml -                         | --syntax takes one of .f
          run missing.f                             | cannot read missing.f: no such file
          rnu a.f                                   | expected a verb
          run a.f b.f                               | expected one file
          run --fule 3 a.f                          | Did you mean --fuel
          run --fuel -1 a.f                         | --fuel takes a whole number
          run --timeout soon a.f                    | --timeout takes a time
          run --language cobol a.f                  | one of untyped, system-t
          run --language stlc a.lam                 | does not apply to .lam
          derive a.labt                             | does not apply to .labt
          trace a.labt                              | does not apply to .labt
          run --strategy need a.labt                | by value or by name
          run --names a.f                           | --names
          trace --engine compiled a.f               | needs the engine
          run --engine machine --strategy name a.f  | only by value
          run --engine compiled a.lam               | only by value
          normalize --strategy value a.f            | normal order
          trace --stats --engine machine a.f        | counted only
          check --strategy name a.f                 | --strategy does not apply
          explore --store a.f                       | --store does not apply
          run --store a.lam                         | --store does not apply
          explore --seed 1 a.mcalc                  | --seed does not apply
          check --strict a.mcalc                    | --strict does not apply
          run --seed 1 a.pir                        | give --projected too
          bench --sizes 1,x a.f                     | --sizes takes whole numbers
          bench --strategy need,fast a.f            | --strategy takes one of value
          bench --machine cesk a.f                  | --machine takes an .ott file
          bench --engine machine --strategy name a.f | only by value
          run --sizes 1 a.f                         | --sizes does not apply
          run --format                              | --format lacks its NAME
          completion zsh                            | expected no argument
          help                                      | Try `reduct --help`
          a.f                                       | Did you mean `reduct run a.f`?
          a.rules                                   | Did you mean `reduct hunt a.rules`?
          """)
  void aMistakeInTheArgumentsIsExplained(String arguments, String explanation) {
    assertThat(runOn("", arguments)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("reduct: ").contains(explanation);
    assertThat(out.size()).isZero();
  }

  @Test
  void aFolderIsAnUnreadableFile(@TempDir Path folder) {
    assertThat(run(out, "", "run", "--syntax", "f", folder.toString())).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith("reduct: cannot read " + folder);
  }

  @Test
  void helpIsAResultOnlyWhenAskedFor() {
    assertThat(run(out, "")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("normalize");
    assertThat(runOn("", "trace --help")).isZero();
    assertThat(out.toString(UTF_8)).contains("reduct trace", "--fuel");
  }

  @Test
  void aClosedPipeEndsAnEndlessTraceQuietly() {
    assertThat(run(failing("Broken pipe"), ENDLESS, "trace", "--syntax", "f", "-")).isZero();
    assertThat(err.size()).isZero();
  }

  @Test
  void aFullDiskIsReported() {
    assertThat(run(failing("No space left"), "1", "run", "--syntax", "f", "-")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).isEqualTo("reduct: cannot write the results: No space left\n");
  }

  @Test
  void aFullHeapIsADiagnosticInJsonToo() {
    assertThat(withFullHeap("run", "json"))
        .startsWith("{\"event\":\"diagnostic\",\"kind\":\"memory-limit\",\"limit\":true,");
  }

  @Test
  void aPageHearsOfAFullHeapBeforeItsRunEnds() {
    assertThat(withFullHeap("trace", "html"))
        .containsSubsequence("error[memory-limit]", "{\"event\":\"end\"}");
  }

  private String withFullHeap(String verb, String format) {
    InputStream tooMuch =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    List<String> arguments = List.of(verb, "--format", format, "--syntax", "f", "-");
    assertThat(new Cli(tooMuch, out, err).run(arguments)).isEqualTo(3);
    return out.toString(UTF_8);
  }

  private int runOn(String input, String words) {
    return run(out, input, words.split(" +"));
  }

  private int run(OutputStream results, String input, String... arguments) {
    return new Cli(new ByteArrayInputStream(input.getBytes(UTF_8)), results, err)
        .run(List.of(arguments));
  }

  private static OutputStream failing(String message) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(message);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        throw new IOException(message);
      }
    };
  }
}
