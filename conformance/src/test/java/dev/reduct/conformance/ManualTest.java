package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual says what is so. The {@code java} blocks of a page run in order, and a comment {@code
 * // => text} is the value of its line. In a {@code console} block, each command prints the lines
 * under it; a last line {@code ...} stands for the rest.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("SECURITY.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files.filter(it -> it.toString().matches(".*\\.(f|labt|lam|sess|pir|mcalc)")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaRunsAndGivesWhatItsCommentsSay(Path page) throws IOException {
    List<String> blocks = blocks(page, "java");

    assertThat(blocks.isEmpty() ? List.of() : Snippets.faultsIn(String.join("\n", blocks)))
        .isEmpty();
  }

  @Test
  void theReadmesProgramPrintsWhatIsShown(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path readme = ROOT.resolve("README.md");
    Path program =
        Files.writeString(folder.resolve("Twice.java"), blocks(readme, "java").getFirst());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), program.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(run.getInputStream()).hasContent(blocks(readme, "text").getFirst());
    assertThat(run.waitFor()).isZero();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatIsShown(Path page) throws IOException {
    for (String block : blocks(page, "console")) {
      for (String exchange : block.substring("$ ".length()).split("\n\\$ ", -1)) {
        List<String> lines = exchange.lines().toList();
        List<String> shown = lines.subList(1, lines.size());
        List<String> printed = printedBy(lines.getFirst());
        if (shown.contains("...")) {
          shown = shown.subList(0, shown.indexOf("..."));
          printed = printed.stream().limit(shown.size()).toList();
        }

        assertThat(printed).as(lines.getFirst()).isEqualTo(shown);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    Stream<String> targets = LINK.matcher(Files.readString(page)).results().map(it -> it.group(1));

    assertThat(targets.map(page::resolveSibling)).allMatch(Files::exists);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void examplesRun(Path example) {
    // The programs for `bench` are functions of a size, and need have no normal form.
    List<String> arguments =
        example.startsWith(ROOT.resolve("examples/strategies"))
            ? List.of("run", "--strategy", "name", example.toString())
            : List.of("run", example.toString());

    assertThat(Invocation.of(arguments).err()).isEmpty();
  }

  private static List<String> printedBy(String command) {
    List<String> arguments =
        WORD.matcher(command).results().skip(1).map(ManualTest::argument).toList();
    Invocation run = Invocation.of(arguments);
    return (run.out() + run.err()).replace("../examples/", "examples/").lines().toList();
  }

  private static String argument(MatchResult word) {
    String text = Stream.of(1, 2, 3).map(word::group).filter(Objects::nonNull).findFirst().get();
    return text.matches("(examples|languages)/.*") ? ROOT.resolve(text).toString() : text;
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
