package dev.reduct.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.reduct.conformance.defined.Definitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What once broke Reduct, and programs that are nearly right, give a result or a diagnostic. */
class FindingsTest {
  private static final Path FINDINGS = Path.of("src", "test", "resources", "findings");
  private static final Pattern WORD = Pattern.compile("\\s*(\\w+|[-=<>:|~]+|.)");
  private static final int SPLICES = Integer.getInteger("reduct.splices", 300);

  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.walk(FINDINGS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void aFindingStaysMended(Path finding) throws IOException {
    assertAnswered(finding.getParent().getFileName().toString(), Files.readAllBytes(finding));
  }

  /** Changed bytes seldom get past a parser. Changed words reach the checkers. */
  @ParameterizedTest
  @CsvSource({
    "core,f",
    "core,labt",
    "core,lam",
    "sessions,sess",
    "choreography,pir",
    "mcalculus,mcalc"
  })
  void aCaseWithMisplacedWordsIsAnswered(String folder, String extension) throws IOException {
    List<List<String>> programs = new ArrayList<>();
    for (Case example : Case.in(folder)) {
      if (example.extension().equals(extension)) {
        programs.add(wordsOf(Files.readString(example.program())));
      }
    }
    programs.removeIf(List::isEmpty);
    Random random = new Random(SPLICES);
    for (int i = 0; i < SPLICES; i++) {
      String program = spliced(programs.get(random.nextInt(programs.size())), random);
      assertAnswered(extension, program.getBytes(UTF_8));
    }
  }

  @Test
  void aDefinitionOrAPhraseWithMisplacedWordsIsAnswered() {
    Random random = new Random(SPLICES);
    List<String> definitions =
        List.of(Definitions.PCF_TEXT, Definitions.RICH_TEXT, Definitions.LOOPS_TEXT);
    for (int i = 0; i < SPLICES / 5; i++) {
      assertAnswered(
          "ott", spliced(wordsOf(definitions.get(i % definitions.size())), random).getBytes(UTF_8));
    }
    for (int i = 0; i < SPLICES; i++) {
      assertAnswered(
          "terms",
          spliced(wordsOf(Definitions.PROBES.get(i % Definitions.PROBES.size())), random)
              .getBytes(UTF_8));
    }
  }

  private static List<String> wordsOf(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Replaces a run of words by another that starts alike, as phrases of one sort tend to. */
  private static String spliced(List<String> words, Random random) {
    int from = random.nextInt(words.size());
    int source = random.nextInt(words.size());
    for (int tries = 0; tries < 20 && !areAlike(words.get(from), words.get(source)); tries++) {
      source = random.nextInt(words.size());
    }
    boolean isOneWord = random.nextBoolean();
    int to = Math.min(words.size(), from + (isOneWord ? 1 : random.nextInt(6)));
    int sourceEnd = Math.min(words.size(), source + (isOneWord ? 1 : random.nextInt(6)));
    return String.join("", words.subList(0, from))
        + String.join("", words.subList(source, sourceEnd))
        + String.join("", words.subList(to, words.size()));
  }

  private static boolean areAlike(String a, String b) {
    return !a.equals(b)
        && Character.getType(a.charAt(a.length() - 1))
            == Character.getType(b.charAt(b.length() - 1));
  }

  private static void assertAnswered(String extension, byte[] program) {
    assertThatCode(() -> FuzzTarget.exercise(extension, program))
        .as("%s", new String(program, UTF_8))
        .doesNotThrowAnyException();
  }
}
