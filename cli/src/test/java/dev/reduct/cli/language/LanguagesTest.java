package dev.reduct.cli.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cli.request.Subcommand;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource({
    "RUN,       f labt lam sess pir mcalc",
    "TRACE,     f lam sess pir mcalc",
    "DERIVE,    f sess pir mcalc",
    "NORMALIZE, f lam",
    "REPL,      f labt lam",
    "PROJECT,   pir",
    "HUNT,      rules",
  })
  void aVerbIsOfferedForTheLanguagesThatListIt(Subcommand verb, String extensions) {
    assertThat(Languages.having(verb))
        .map(Language::extension)
        .containsExactly(extensions.split(" "));
  }
}
