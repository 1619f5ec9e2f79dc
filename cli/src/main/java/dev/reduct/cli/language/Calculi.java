package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.UsageException;
import dev.reduct.core.Calculus;
import dev.reduct.source.DiagnosticException;
import java.util.Locale;

/** What the argument of {@code --language} stands for: a built-in calculus, or a file of rules. */
public final class Calculi {
  private Calculi() {}

  /** Returns the calculus that {@code request} asks for, or else the default one. */
  public static Calculus of(Request request) {
    return request
        .get(Flags.LANGUAGE)
        .map(argument -> named(Flags.LANGUAGE.name(), argument))
        .getOrElse(Reduct.core());
  }

  /**
   * Returns the calculus that {@code argument} names. An error calls the option {@code spelling}.
   *
   * @throws UsageException for an unknown name or an unreadable file
   * @throws DiagnosticException for a malformed file
   */
  public static Calculus named(String spelling, String argument) {
    if (isRulesFile(argument)) {
      return orThrow(Input.ofFile(Input.withHome(argument)).read().flatMap(Reduct::parseRulesFile));
    }
    if (Definitions.isOne(argument)) {
      throw new UsageException(
          "`%s` defines a language for .terms programs, not for .f programs".formatted(argument));
    }
    String names = String.join(", ", Flags.CALCULI);
    return Reduct.calculus(argument.toLowerCase(Locale.ROOT))
        .getOrElseThrow(
            () ->
                new UsageException(
                    "%s takes one of %s, not `%s`; for .terms programs it takes an .ott file, or one of %s"
                        .formatted(spelling, names, argument, Definitions.shippedNames())));
  }

  static boolean isRulesFile(String argument) {
    return Languages.ofFile(argument).orElse(null) instanceof RulesLanguage;
  }
}
