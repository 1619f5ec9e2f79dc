package dev.reduct.conformance;

import static dev.reduct.source.Diagnostics.orThrow;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.conformance.defined.Definitions;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file means the same however an editor saved it, and wherever its text was copied from. */
class SavedFilesTest {
  private static final String MARK = Character.toString(0xFEFF);
  private static final int SHARES = 3;

  enum Saving {
    CRLF,
    CR,
    MARKED_UTF_8,
    MARKED_UTF_16_LE,
    MARKED_UTF_16_BE,
    BARE_UTF_16_LE,
    TABS,
    NO_BREAK_SPACES,
    NO_FINAL_NEWLINE,
    LATIN_1_COMMENT;

    byte[] of(String text) {
      return switch (this) {
        case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
        case CR -> text.replace("\n", "\r").getBytes(UTF_8);
        case MARKED_UTF_8 -> (MARK + text).getBytes(UTF_8);
        case MARKED_UTF_16_LE -> (MARK + text).getBytes(UTF_16LE);
        case MARKED_UTF_16_BE -> (MARK + text).getBytes(UTF_16BE);
        case BARE_UTF_16_LE -> text.getBytes(UTF_16LE);
        case TABS -> withBlanks(text, '\t').getBytes(UTF_8);
        case NO_BREAK_SPACES -> withBlanks(text, (char) 0xA0).getBytes(UTF_8);
        case NO_FINAL_NEWLINE -> text.stripTrailing().getBytes(UTF_8);
        case LATIN_1_COMMENT ->
            (new String(text.getBytes(UTF_8), ISO_8859_1) + "// Gödel\n").getBytes(ISO_8859_1);
      };
    }

    /** Blanks in strings are data, so a line with a string stays as it is. */
    private static String withBlanks(String text, char blank) {
      StringBuilder changed = new StringBuilder();
      text.lines()
          .forEach(
              line ->
                  changed
                      .append(line.contains("\"") ? line : line.replace(' ', blank))
                      .append('\n'));
      return changed.toString();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCaseKeepsItsAnswerAndThePlaceOfItsError(Saving saving) throws IOException {
    for (Case example : cases(saving)) {
      String arguments = example.arguments() + " --syntax " + example.extension();
      String text = Files.readString(example.program());
      Invocation clean = Invocation.onInput(arguments, text);

      Invocation saved = Invocation.onInput(arguments, saving.of(text));

      assertThat(saved.exit()).as("%s", example).isEqualTo(clean.exit());
      assertThat(saved.out()).as("%s", example).isEqualTo(clean.out());
      assertThat(saved.err().lines().findFirst()).isEqualTo(clean.err().lines().findFirst());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDefinitionAndItsPhrasesKeepTheirMeaning(Saving saving) throws IOException {
    Language pcf =
        orThrow(Reduct.language(saved(saving, "%! value [[v]]\n" + Definitions.PCF_TEXT)));
    List<Phrase> phrases =
        orThrow(
            pcf.parsePhrases(
                saved(saving, "% language: pcf.ott\n(\\x:Nat. succ x)\n  1\n\niszero 0\n")));

    assertThat(pcf.rules().size()).isEqualTo(Definitions.PCF.rules().size());
    assertThat(phrases)
        .map(it -> pcf.evaluate(it) + " : " + pcf.typeOf(it).get())
        .containsExactly("2 : Nat", "true : Bool");
    assertThat(pcf.parsePhrases(saved(saving, "0\nsucc )\n")).getLeft().render())
        .startsWith("saved:2:6:");
  }

  private static Source saved(Saving saving, String text) throws IOException {
    String commented = saving == Saving.LATIN_1_COMMENT ? text + "% " : text;
    return Source.read("saved", new ByteArrayInputStream(saving.of(commented))).get();
  }

  /** Each way of saving takes its own share of the cases of every language. */
  private static List<Case> cases(Saving saving) throws IOException {
    List<Case> share = new ArrayList<>();
    for (String language : List.of("core", "sessions", "choreography", "mcalculus")) {
      List<Case> all = Case.in(language);
      for (int i = List.of(Saving.values()).indexOf(saving) % SHARES; i < all.size(); i += SHARES) {
        share.add(all.get(i));
      }
    }
    return share;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          f    | (λf:Nat ⟶ Nat. f 5 − 2) (λn’:Nat. n’ ∗ 2)  | 8 : Nat
          f    | “a b” ++ “c”                               | "a bc" : String
          f    | (ﬁx (λf:Nat −→ Nat. λ𝑥:Nat. 𝑥)) 1          | 1 : Nat
          f    | case 1 of n =⇒ n                           | 1 : Nat
          f    | /* language: system–t */ 1                 | 1 : Nat
          lam  | (λ𝑥. 𝑥) y′ –– a comment                    | y'
          labt | load ⟨⟩                                    | Statics: term has type (Prod [])
          """)
  void textFromAPdfMeansWhatItShows(String syntax, String program, String firstLine) {
    Invocation answer = Invocation.onInput("run --syntax " + syntax, program);

    assertThat(answer.out()).startsWith(firstLine + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '#',
      textBlock =
          """
          sess  @ decl ﬁve : . ⊢ (x : String ∧ 1) proc x ⟵ ﬁve = send x {“a” ++ show (7 − 2)}; close x exec ﬁve @ decl five : . |- (x : String ^ 1) proc x <- five = send x {"a" ++ show (7 - 2)}; close x exec five
          pir   @ ﬁve := fun 𝑋 =⇒ 𝑋; main := (ﬁve A.(7 − 2), B.“a”) @ five := fun X => X; main := (five A.(7 - 2), B."a")
          pir   @ main ≔ A.5 ↝ B ∼> C ⤳ D @ main := A.5 ~> B ~> C ~> D
          mcalc @ output out; name r : int → {}; ⟨ r x ▷ out x ⟩ ‖ r 5 @ output out; name r : int -> {}; { r x = out x } | r 5
          mcalc @ output ﬁve; name f’ : int ⟶ {}; ﬁve (7 − 2, “a”) @ output five; name f' : int -> {}; five (7 - 2, "a")
          """)
  void aProcessFromAPdfRunsAsTheTypedOne(String syntax, String pasted, String typed) {
    Invocation answer = Invocation.onInput("run --syntax " + syntax, pasted);

    assertThat(answer).isEqualTo(Invocation.onInput("run --syntax " + syntax, typed));
    assertThat(answer.out()).contains("5");
  }

  @Test
  void aCharacterOfUnclearMeaningIsNamedWithWhatToType() {
    Invocation answer = Invocation.onInput("run --syntax f", "1;\r\n\t2 × 3;");

    assertThat(answer.err())
        .startsWith("<stdin>:2:4: error[syntax]")
        .contains("multiplication sign", "type `*`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '#',
      textBlock =
          """
          f     @ 1 ≠ 2           @ has no such sign
          f     @ 1 ≮ 2           @ has no such sign
          f     @ ¬true           @ has no such sign
          lam   @ a ∧ b           @ has no such sign
          f     @ ‘a’             @ type `"`
          f     @ λn:ℕ. n         @ type `Nat`
          labt  @ fn (n : ℕ) n    @ type `nat`
          f     @ ? Nat ↦ Nat     @ type `->`
          f     @ ? Nat ⟼ Nat     @ type `->`
          f     @ λx₁:Nat. 0      @ type `1`
          f     @ succ x₁         @ type `1`
          f     @ 3²              @ has no such sign
          f     @ ½               @ has no such sign
          mcalc @ true ∧ false    @ type `and`
          mcalc @ true && false   @ type `and`
          mcalc @ ¬true           @ type `not`
          mcalc @ name r : ℕ      @ type `int`
          pir   @ type t := ℤ     @ type `int`
          """)
  void adviceOnACharacterKeepsItsMeaningInThatLanguage(String syntax, String text, String advice) {
    assertThat(Invocation.onInput("run --syntax " + syntax, text).err()).contains(advice);
  }

  @Test
  void whatCannotBeSeenDoesNotSplitAName() {
    String program = "dou\u00adble = 2;\u200e do\u200bub\u200b\u2060le\u200b;";

    assertThat(Invocation.onInput("run --syntax f", program).out())
        .isEqualTo("double : Nat\n2 : Nat\n");
  }

  @Test
  void anAccentInANameIsBlamedAndNotTheLettersBeforeIt() {
    assertThat(Invocation.onInput("run --syntax f", "succ café;").err())
        .startsWith("<stdin>:1:9: error[syntax]")
        .contains("type `e`");
    assertThat(Invocation.onInput("check --syntax lam", "fλx.x").out()).isEqualTo("f (\\x0.x0)\n");
  }

  @Test
  void aDecomposedAccentIsTheComposedOne() {
    String program = "\"é\" == \"e" + Character.toString(0x301) + "\"";

    assertThat(Invocation.onInput("run --syntax f", program).out()).isEqualTo("true : Bool\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"%s\"", "“%s”", "\"%s\" // cafe\u0301"})
  void lookalikesInAStringStayAsTheyAre(String program) {
    String text = "5 \u00b5m − ﬁve 𝑥’s ⟶ 2 \u2126\u00a0\u212b";

    assertThat(Invocation.onInput("run --syntax f", program.formatted(text)).out())
        .isEqualTo("\"" + text + "\" : String\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"f", "labt", "lam", "sess", "pir", "mcalc"})
  void anEmptyFileWithAnUpperCaseNameIsAProgram(String extension, @TempDir Path folder)
      throws IOException {
    Path file = Files.createFile(folder.resolve("MY NOTES." + extension.toUpperCase(Locale.ROOT)));

    assertThat(Invocation.onFile("run", file)).isEqualTo(new Invocation(0, "", ""));
  }
}
