package dev.reduct.conformance;

import static dev.reduct.conformance.Page.ROOT;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.conformance.Page.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual says what is so. CONTRIBUTING.md lists the kinds of block, and how each is held. */
class ManualTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern FILE_OF_THE_PROJECT =
      Pattern.compile("(?<![\\w/])(benchmarks|conformance|docs|examples|src-examples)/[\\w./-]+");
  private static final List<String> EXTENSIONS =
      List.of("f", "labt", "lam", "sess", "pir", "mcalc", "rules", "ott", "terms");
  private static final Set<String> OTHER_KINDS =
      Set.of("java", "console", "sh", "xml", "ebnf", "mermaid");

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files.filter(it -> it.toString().matches(".*\\.(f|labt|lam|sess|pir|mcalc)")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyBlockIsOfAKindThatIsHeld(Page page) {
    List<Block> blocks = page.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      boolean isOutput = i > 0 && blocks.get(i - 1).isProgram() && block.is("text");
      boolean isKnown =
          EXTENSIONS.contains(block.language()) || OTHER_KINDS.contains(block.language());

      assertThat(isOutput || isKnown || !block.file().isEmpty()).as(block.text()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void wholeProgramsPrintWhatIsShown(Page page, @TempDir Path folder) throws Exception {
    List<Block> blocks = page.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).isProgram()) {
        WholeProgram program = new WholeProgram(blocks.get(i).text(), folder);
        if (program.hasMain()) {
          assertThat(program.output()).isEqualToNormalizingNewlines(blocks.get(i + 1).text());
        } else {
          program.runTests();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsGiveWhatTheirCommentsSay(Page page) {
    if (page.blocks().stream().anyMatch(it -> it.is("java") && !it.isProgram())) {
      assertThat(Snippets.faultsIn(String.join("\n", page.textsIn("java")))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatIsShown(Page page) {
    for (String block : page.textsIn("console")) {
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
  void shellCommandsNameFilesThatExistAndThoseOfReductSucceed(Page page) {
    for (String block : page.textsIn("sh")) {
      assertThat(FILE_OF_THE_PROJECT.matcher(block).results().map(it -> ROOT.resolve(it.group())))
          .allMatch(Files::exists);
      for (String line : block.lines().filter(it -> it.startsWith("./reduct ")).toList()) {
        List<String> arguments = new ArrayList<>(argumentsOf(line.replaceFirst(" +[>#] .*", "")));
        if (arguments.getFirst().equals("bench")) {
          arguments.addAll(List.of("--period", "1ms"));
        }
        assertThat(Invocation.of(arguments).exit()).as(line).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void filesInTheTextAreAccepted(Page page, @TempDir Path folder) throws IOException {
    for (String extension : EXTENSIONS) {
      for (String text : page.textsIn(extension)) {
        Path file = Files.writeString(folder.resolve("shown." + extension), text);
        Invocation run =
            Invocation.onFile(extension.equals("rules") ? "hunt --list" : "check", file);

        assertThat(run.err()).as(text).isEmpty();
        assertThat(run.exit()).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aBlockThatNamesAFileIsPartOfItOrIsReadByThatTest(Page page) {
    for (Block block : page.blocks().stream().filter(it -> !it.file().isEmpty()).toList()) {
      String file = unindented(Page.read(ROOT.resolve(block.file())));
      boolean isReadThere = block.file().endsWith("Test.java") && file.contains("docs/" + page);

      assertThat(isReadThere || file.contains(unindented(block.text())))
          .as("%s holds%n%s", block.file(), block.text())
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void dependenciesAreOnModulesOfThisVersion(Page page) {
    String parent = Page.read(ROOT.resolve("pom.xml"));
    for (String block : page.textsIn("xml")) {
      assertThat(groups("<artifactId>reduct-(\\w+)<", block))
          .isNotEmpty()
          .allMatch(module -> parent.contains("<module>" + module + "<"));
      assertThat(groups("<artifactId>reduct-[^/]*/[^/]*<version>([^<]*)<", block))
          .containsOnly(groups("<version>([^<]*)<", parent).getFirst());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Page page) {
    assertThat(page.brokenLinks()).isEmpty();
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

  static List<String> printedBy(String command) {
    Invocation run = Invocation.of(argumentsOf(command));
    return (run.out() + run.err()).replace("../examples/", "examples/").lines().toList();
  }

  private static List<String> argumentsOf(String command) {
    return WORD.matcher(command).results().skip(1).map(ManualTest::argument).toList();
  }

  private static String argument(MatchResult word) {
    String text = Stream.of(1, 2, 3).map(word::group).filter(Objects::nonNull).findFirst().get();
    return text.matches("(examples|languages)/.*") ? ROOT.resolve(text).toString() : text;
  }

  private static List<String> groups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).toList();
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }
}
