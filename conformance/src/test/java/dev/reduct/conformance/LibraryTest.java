package dev.reduct.conformance;

import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.language.Findings;
import dev.reduct.language.Language;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The definitions in {@code languages/}. */
class LibraryTest {
  private static final Path FOLDER = Path.of("../languages");
  private static final boolean IS_SLOW = Boolean.getBoolean("reduct.slow");
  private static final Trials FIRST = Trials.DEFAULT.withCount(IS_SLOW ? 400 : 10);
  private static final Trials LONGER = Trials.DEFAULT.withCount(1_000);
  private static final int MOST_SEEDS = 8;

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

    assertThat(Reduct.shippedNames())
        .containsExactlyInAnyOrderElementsOf(names())
        .noneMatch(it -> Reduct.calculus(it).isDefined())
        .allMatch(it -> manual.contains("(../languages/" + it + ".ott)"));
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThat(Reduct.shippedLanguage("../pcf").getLeft().render()).contains(Reduct.shippedNames());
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
    Language language = orThrow(Reduct.shippedLanguage(name));

    assertThat(orThrow(Reduct.shippedDefinition(name)).text().lines().findFirst().get())
        .matches("% .+\\.");
    assertThat(language.warnings()).isEmpty();
    List<String> unused = new ArrayList<>(unusedByACleanHunt(language, FIRST));
    // A quick hunt cannot reach every rule, and the rarest need longer hunts.
    if (IS_SLOW) {
      for (int seed = 0; seed < MOST_SEEDS && !unused.isEmpty(); seed++) {
        unused.retainAll(unusedByACleanHunt(language, LONGER.withSeed(seed)));
      }
      assertThat(unused).isEmpty();
    }
  }

  private static List<String> unusedByACleanHunt(Language language, Trials trials) {
    Findings findings = Soundness.hunt(language, trials);

    assertThat(findings.problem().isEmpty()).as("%s", findings.problem()).isTrue();
    assertThat(findings.verdicts().values())
        .isNotEmpty()
        .noneMatch(it -> it.isRefuted() || it.tried() == it.undecided());
    return findings.unusedRules();
  }
}
