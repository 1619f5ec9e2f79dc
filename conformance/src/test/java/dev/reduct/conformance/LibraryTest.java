package dev.reduct.conformance;

import static dev.reduct.source.Diagnostics.orThrow;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The definitions in {@code languages/}. */
class LibraryTest {
  private static final Path FOLDER = Path.of("../languages");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(it -> it.getFileName().toString().replaceFirst("\\.(ott|terms|out)$", ""))
          .distinct()
          .sorted()
          .toList();
    }
  }

  @Test
  void eachHasANameOfItsOwnAndALineInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/library.md"));

    assertThat(Reduct.languageNames())
        .containsExactlyInAnyOrderElementsOf(names())
        .noneMatch(it -> Reduct.calculus(it).isDefined())
        .allMatch(it -> manual.contains("(../languages/" + it + ".ott)"));
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThat(Reduct.language("../pcf").getLeft().render()).contains(Reduct.languageNames());
  }

  @ParameterizedTest
  @MethodSource("names")
  void theExamplesPrintWhatIsRecorded(String name) throws IOException {
    Invocation run = Invocation.onFile("run", FOLDER.resolve(name + ".terms"));

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).isEqualTo(Files.readAllLines(FOLDER.resolve(name + ".out")));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theShippedDefinitionHasNoWarningAndKeepsItsTheorems(String name) {
    Language language = orThrow(Reduct.language(name));

    assertThat(orThrow(Reduct.definition(name)).text().lines().findFirst().get())
        .matches("% .+\\.");
    assertThat(language.warnings()).isEmpty();
    if (Boolean.getBoolean("reduct.slow")) {
      assertThat(language).withTrials(Trials.DEFAULT.withCount(1_000)).keepsEveryTheorem();
    } else {
      // So few trials cannot reach every rule.
      assertThat(Soundness.hunt(language, Trials.DEFAULT.withCount(10)).verdicts().values())
          .isNotEmpty()
          .noneMatch(it -> it.isRefuted() || it.tried() == it.undecided());
    }
  }
}
