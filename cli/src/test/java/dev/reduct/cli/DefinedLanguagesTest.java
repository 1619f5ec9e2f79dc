package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verbs on {@code .terms} and {@code .ott} files. */
class DefinedLanguagesTest {
  private static final String GRAMMAR =
      """
      grammar
      t :: t_ ::=
        | on     :: :: on
        | off    :: :: off
        | flip t :: :: flip
        | jam    :: :: jam
        | spin   :: :: spin
        | junk   :: :: junk
      v :: v_ ::=
        | on     :: :: on
        | off    :: :: off
      T :: T_ ::=
        | Bit    :: :: bit
      subrules
        v <:: t
      """;

  private static final String TYPING =
      """
      defns
      Static :: '' ::=
      defn
      |- t : T :: :: typing :: T_ by

      ---------- :: Value
      |- v : Bit

      |- t : Bit
      --------------- :: Flip
      |- flip t : Bit

      ------------ :: Jam
      |- jam : Bit

      ------------- :: Spin
      |- spin : Bit

      """;

  private static final String STEPS =
      """
      %! step [[t --> t']]
      defns
      Dynamic :: '' ::=
      defn
      t --> t' :: :: step :: E_ by

      --------------- :: On
      flip on --> off

      --------------- :: Off
      flip off --> on

      t --> t'
      ------------------ :: Flip
      flip t --> flip t'

      ------------- :: Spin
      spin --> spin
      """;

  @TempDir private Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @BeforeEach
  void writeDefinitions() throws IOException {
    Files.writeString(folder.resolve("bits.ott"), GRAMMAR + TYPING + STEPS);
    Files.writeString(folder.resolve("typed.ott"), GRAMMAR + TYPING);
    Files.writeString(folder.resolve("untyped.ott"), GRAMMAR + STEPS);
    Files.writeString(folder.resolve("bare.ott"), GRAMMAR);
    Files.writeString(folder.resolve("broken.ott"), GRAMMAR + "  v <:: nothing\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          bits    # run             # flip on      # off : Bit
          bits    # run --stats     # flip flip on # on : Bit; steps 2
          bits    # check           # flip on      # - : Bit
          bits    # run             # |- on : Bit  # yes
          bits    # check           # |- junk : ?T # no
          bits    # trace           # flip on --> ?t # t = off
          bits    # trace           # flip on      # flip on; --> off  [E_On]; off : Bit
          bits    # derive          # on           # |- on : Bit  [T_Value]
          bits    # derive          # flip on --> ?t # flip on --> off  [E_On]
          bits    # derive          # on --> off   # no
          bits    # explore --stats # flip flip on # on; states 3 transitions 2
          bits    # explore         # spin         # loops
          typed   # run             # flip on      # flip on : Bit
          untyped # run             # flip on      # off
          bare    # run             # flip (on)    # flip on
          """)
  void eachVerbPrintsItsResult(String language, String verb, String phrase, String lines) {
    assertThat(run(phrase, verb + " - --language @" + language + ".ott")).isZero();
    assertThat(output()).containsExactly(lines.split("; "));
    assertThat(err.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run --format json        # "type":"Bit","outcome":"stuck","term":"flip jam"
          trace --format html      # flip jam
          explore --format dot     # flip jam
          explore --format mermaid # flip jam
          """)
  void aStuckTermIsAWarningInEveryFormat(String verb, String text) {
    assertThat(run("flip jam", verb + " - --language @bits.ott")).isZero();
    assertThat(out.toString(UTF_8)).contains(text).doesNotContain("warning[");
    assertThat(err.toString(UTF_8)).startsWith("<stdin>:1:1: warning[stuck]: ");
  }

  @Test
  void theFirstLineNamesTheLanguageUnlessTheOptionDoes() throws IOException {
    Files.writeString(folder.resolve("a.terms"), "\uFEFF% language: bits.ott\r\nflip\r\n  on\r\n");

    assertThat(run("", "run @a.terms")).isZero();
    assertThat(run("", "run @a.terms --language @untyped.ott")).isZero();
    assertThat(run("flip off", "repl @a.terms")).isZero();
    assertThat(output()).containsExactly("off : Bit", "off", "off : Bit", "on : Bit");
  }

  @Test
  void theFirstErrorEndsTheRunAndLaterOnesAreReportedWithIt() {
    assertThat(run("on\njunk\noff\nflip junk", "run - --language @bits.ott")).isEqualTo(1);
    assertThat(output()).containsExactly("on : Bit");
    assertThat(err.toString(UTF_8))
        .contains("<stdin>:2:1: error[no-derivation]", "<stdin>:4:6: error[no-derivation]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run - --language @bits.ott --fuel 9           # spin    # 3 # 1:1: error[out-of-fuel]
          run - --language @bits.ott --timeout 50ms     # spin    # 3 # 1:1: error[timeout]
          explore - --language @bits.ott --max-states 1 # flip on # 3 # 1:1: error[too-many-states]
          run - --language @broken.ott                  # on      # 1 # broken.ott:16:
          run - --language @none.ott                    # on      # 2 # no such file
          run - --syntax terms                          # on      # 2 # 1:1: error[no-language]
          run - --syntax terms          # % language: none.ott    # 2 # cannot read none.ott
          run - --syntax terms --language pure          # on      # 2 # takes an .ott file
          run - --syntax f --language @bits.ott         # 0;      # 2 # for .terms programs
          run @bits.ott                                 # on      # 2 # does not apply to .ott
          run - --syntax terms          # % language: pfc         # 2 # simply-typed, pcf
          run - --language pfc                          # 1       # 2 # simply-typed, pcf
          check pfc                                     # 1       # 2 # simply-typed, pcf
          languages pfc                                 # 1       # 2 # simply-typed, pcf
          check - --syntax ott          # %! import pfc           # 1 # simply-typed, pcf
          check - --syntax ott          # %! import pcf.ott       # 1 # `%! import pcf`
          check pcf --syntax f                          # 1       # 2 # cannot read pcf
          repl                          # :language pcf           # 2 # `reduct repl pcf`
          """)
  void aFailureHasItsExitCode(String arguments, String input, int exit, String complaint) {
    assertThat(run(input, arguments)).isEqualTo(exit);
    assertThat(err.toString(UTF_8)).contains(complaint);
  }

  @Test
  void checkCountsTheRulesOfADefinitionAndSaysWhatItInferred() {
    assertThat(run("", "check @bits.ott")).isZero();
    assertThat(output()).startsWith("rules 8").anyMatch(line -> line.contains("t --> t'"));
  }

  @Test
  void theReplStepsAndKeepsItsLanguageWhenAnotherIsBroken() {
    String entries =
        """
        :step flip flip on
        :step
        :language %s
        :type flip
        on
        :language %s
        :reload
        :t_flip: flip on
        """
            .formatted(folder.resolve("broken.ott"), folder.resolve("untyped.ott"));
    String switched = "language " + folder.resolve("untyped.ott") + ", with 4 rules";

    assertThat(run(entries, "repl --language @bits.ott")).isEqualTo(1);
    assertThat(output())
        .containsExactly(
            "flip (flip on)",
            "--> flip off  [E_On]",
            "--> on  [E_Off]",
            "on : Bit",
            "- : Bit",
            switched,
            switched,
            "off");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          run - --language callcc # abort 1                     # 1 : Nat
          run - --syntax terms    # % language: pcf\\npred 1      # 0 : Nat
          check pcf               # 1                           # rules 20
          repl pcf                # :language callcc\\n:reload\\nabort 1 # 1 : Nat
          """)
  void aShippedLanguageIsPickedByName(String arguments, String input, String line) {
    assertThat(run(input.translateEscapes(), arguments)).isZero();
    assertThat(output()).contains(line);
  }

  @Test
  void aFileOfTheUsersComesBeforeAShippedLanguage() throws IOException {
    Files.writeString(folder.resolve("mine.ott"), "%! import callcc\n%! remove T_Abort");
    assertThat(run("", "check @mine.ott")).isZero();

    // The shipped language still imports its own pcf.ott.
    Files.writeString(folder.resolve("pcf.ott"), GRAMMAR);
    assertThat(run("", "check @mine.ott")).isZero();

    Files.writeString(folder.resolve("callcc"), GRAMMAR + TYPING.replace("Jam", "Abort"));
    assertThat(run("", "check @mine.ott")).isZero();
    assertThat(output())
        .filteredOn(it -> it.startsWith("rules"))
        .containsExactly("rules 26", "rules 26", "rules 3");
  }

  @Test
  void languagesListsTheNamesAndPrintsADefinition() {
    assertThat(run("", "languages")).isZero();
    assertThat(output()).anyMatch(it -> it.matches("callcc +PCF with call/cc.*"));

    out.reset();
    assertThat(run("", "languages callcc")).isZero();
    assertThat(Path.of("../languages/callcc.ott"))
        .content()
        .isEqualToNormalizingNewlines(out.toString(UTF_8));
  }

  /** An argument that starts with {@code @} is a file in the folder. */
  private int run(String input, String arguments) {
    List<String> words =
        Stream.of(arguments.split(" "))
            .map(it -> it.startsWith("@") ? folder.resolve(it.substring(1)).toString() : it)
            .toList();
    return new Cli(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err).run(words);
  }

  private List<String> output() {
    return out.toString(UTF_8).lines().toList();
  }
}
