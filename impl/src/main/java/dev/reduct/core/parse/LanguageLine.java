package dev.reduct.core.parse;

import dev.reduct.core.scope.Language;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment {@code language: NAME} with which a file may start. */
public final class LanguageLine {
  private static final String GAP = "[\\h\\x{FEFF}]*+";
  private static final Pattern LINE =
      Pattern.compile(GAP + "/[/*]" + GAP + "language" + GAP + ":" + GAP + "([^\\h\\v*]*+)");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

  private LanguageLine() {}

  /** Returns the language that {@code source} names, if any; throws if that is unknown. */
  public static Option<Language> of(Source source) {
    Matcher line = LINE.matcher(source.text());
    if (!line.lookingAt()) {
      return Option.none();
    }
    Option<Language> named = Language.named(DASH.matcher(line.group(1)).replaceAll("-"));
    if (named.isEmpty()) {
      throw CoreReadErrors.unknownLanguage(source.span(line.start(1), line.end(1)));
    }
    return named;
  }
}
