package dev.reduct.cli.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cli.request.Subcommand;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource({
    "RUN,       f labt lam sess pir mcalc terms",
    "TRACE,     f lam sess pir mcalc terms",
    "DERIVE,    f lam sess pir mcalc terms",
    "NORMALIZE, f lam",
    "REPL,      f labt lam terms ott",
    "PROJECT,   pir",
    "HUNT,      ott rules",
  })
  void aVerbIsOfferedForTheLanguagesThatListIt(Subcommand verb, String extensions) {
    assertThat(Languages.having(verb))
        .map(Language::extension)
        .containsExactly(extensions.split(" "));
  }
}
