package dev.reduct.rules;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The definitions that the engine's tests run. */
final class Definitions {
  private Definitions() {}

  static Language load(String name) {
    return load(name, "");
  }

  static Language load(String name, String more) {
    Path folder =
        Path.of(
            Files.exists(Path.of("../languages", name + ".ott"))
                ? "../languages"
                : "src/test/resources/dev/reduct/rules");
    try {
      return orThrow(
          Reduct.language(Source.of(name, Files.readString(folder.resolve(name + ".ott")) + more)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Phrase phrase(Language language, String text) {
    return orThrow(language.parse(text));
  }

  static String answer(Language language, String judgment) {
    return orThrow(language.solve(phrase(language, judgment))).toString();
  }

  static String run(Language language, String program) {
    return language.evaluate(phrase(language, program)).value().toString();
  }

  static Diagnostic typeError(Language language, String program) {
    return language.typeOf(phrase(language, program)).getLeft().first();
  }
}
