package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs that are timed beside Racket and Java. The results are those of Racket's twins. */
class WorkloadsTest {
  @ParameterizedTest
  @CsvSource({
    "tuning/continuations, 2, 10965",
    "tuning/interpreter, 15, 610",
    "tuning/mutual, 500, 4986",
    "tuning/objects, 500, 43872",
    "tuning/pipelines, 2, 5154404",
    "tuning/streams, 2, 10258105",
    "held-out/balanced-tree, 500, 9337",
    "held-out/church-lists, 15, 102",
    "held-out/parsers, 2, 11214",
    "held-out/quicksort, 2, 620821",
    "held-out/state-monad, 2, 402019273",
    "held-out/union-find, 2, 24058576"
  })
  void aSmallRunAgreesWithItsTwin(String name, int size, long result) throws IOException {
    String text =
        Files.readString(Path.of("..", "benchmarks", "programs", name + ".f"))
            .replaceFirst("(?m)^size = \\d+;", "size = " + size + ";");
    Program program = Reduct.core().parseProgram(Source.of(name + ".f", text)).get();

    for (String engine : List.of("environment", "compiled")) {
      List<String> lines = new ArrayList<>();
      program.run(RunOptions.DEFAULT.withEngine(Engine.named(engine).get()), lines::add);

      assertThat(lines).as(engine).endsWith(result + " : Nat");
    }
  }
}
