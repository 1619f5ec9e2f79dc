package dev.reduct.ott;

import static dev.reduct.source.Diagnostics.orThrow;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.language.Phrase;
import dev.reduct.language.Production;
import dev.reduct.signature.Sort;
import dev.reduct.source.Source;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintingTest {
  private static final int TRIALS = Boolean.getBoolean("reduct.slow") ? 5000 : 100;

  @ParameterizedTest
  @CsvSource({"operators, e", "lists, e", "lists, G", "dependent, M", "dependent, A"})
  void aPrintedPhraseParsesBack(String grammar, String root) throws IOException {
    DefinedLanguage language = language(grammar);
    Sort sort = language.grammar().symbols().sortOf(root);
    RandomTrees trees = new RandomTrees(language.grammar(), 1);

    for (int i = 0; i < TRIALS; i++) {
      Phrase phrase = language.phrase(trees.of(sort, 2 + i % 4), sort);

      assertThat(orThrow(language.parse(root, phrase.toString()))).isEqualTo(phrase);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          operators # e # (a + (b * c)) + d                # a + b * c + d
          operators # e # (a ^ b) ^ (c ^ d)                # (a ^ b) ^ c ^ d
          operators # e # if a then (if b then c) else d   # if a then (if b then c) else d
          lists     # e # fun (x) -> (fun lazy y -> (x y)) # fun x -> fun lazy y -> x y
          lists     # e # :e_pair: (a, b)                  # :e_pair: (a, b)
          dependent # A # a \\x:a. x                       # a (\\x:a. x)
          dependent # M # x : (a / (a y))                  # x : a / (a y)
          """)
  void itHasFewParenthesesAndBlanks(String grammar, String root, String text, String printed)
      throws IOException {
    assertThat(orThrow(language(grammar).parse(root, text))).hasToString(printed);
  }

  @Test
  void aBinderTakesAPrimeOnlyWhereItWouldCapture() throws IOException {
    DefinedLanguage language = language("lists");
    Phrase term = orThrow(language.parse("e", "letrec f = fun x -> y and g = f in fun x -> x"));

    assertThat(term.substitute(variable(language, "y"), orThrow(language.parse("e", "f x"))))
        .hasToString("letrec f' = fun x' -> f x and g = f' in fun x -> x");
  }

  @Test
  void aDeepTermIsPrinted() throws IOException {
    DefinedLanguage language = language("operators");
    Phrase term = variable(language, "x");
    Phrase base = variable(language, "y");
    Production power = language.form("e_power");
    for (int i = 0; i < 100_000; i++) {
      term = power.of(base, term);
    }

    assertThat(term.toString().equals("y ^ ".repeat(100_000) + "x")).isTrue();
  }

  private static Phrase variable(DefinedLanguage language, String name) {
    return language.form("e_var").of(name);
  }

  private static DefinedLanguage language(String name) throws IOException {
    try (InputStream file = PrintingTest.class.getResourceAsStream(name + ".ott")) {
      String text = new String(file.readAllBytes(), UTF_8);
      return (DefinedLanguage) orThrow(Reduct.language(Source.of(name, text)));
    }
  }
}
