package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.UsageException;
import dev.reduct.language.Language;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the definition that {@code --language}, or the first line of some phrases, names. */
public final class Definitions {
  private static final Pattern FIRST_LINE = Pattern.compile("\\h*%\\h*language\\h*:(.*)");

  private Definitions() {}

  /** Tells whether {@code name} stands for a definition. */
  public static boolean isOne(String name) {
    return isShipped(name) || Languages.ofFile(name).orElse(null) instanceof OttLanguage;
  }

  /** Returns the text of the definition that {@code request} asks for, if it does. */
  public static Option<Source> of(Request request) {
    return request.get(Flags.LANGUAGE).map(name -> named(Flags.LANGUAGE.name(), name));
  }

  /** Returns the text of a definition. A usage error calls the option {@code spelling}. */
  public static Source named(String spelling, String name) {
    return orThrow(
        isShipped(name)
            ? Reduct.shippedDefinition(name)
            : Input.ofFile(file(spelling, name)).read());
  }

  /** Returns the text of the definition in the first line, or throws a {@link UsageException}. */
  public static Source declaredBy(Source phrases) {
    Matcher line = FIRST_LINE.matcher(phrases.text());
    if (!line.lookingAt()) {
      throw new UsageException(
          "the language is not named; start with `% language: FILE.ott` or `% language: NAME`, or give --language");
    }
    String name = line.group(1).strip();
    try {
      return isShipped(name)
          ? orThrow(Reduct.shippedDefinition(name))
          : Resolver.files().resolve(phrases, file("`% language:`", name));
    } catch (IOException e) {
      throw new UsageException("cannot read " + name + ": " + e.getMessage());
    }
  }

  /** Returns the language of a definition, or throws its diagnostics. */
  public static Language read(Source definition) {
    return orThrow(Reduct.language(definition, Resolver.files()));
  }

  static String shippedNames() {
    return String.join(", ", Reduct.shippedNames());
  }

  private static boolean isShipped(String name) {
    return Reduct.shippedNames().contains(name);
  }

  private static String file(String spelling, String name) {
    if (!isOne(name)) {
      throw new UsageException(
          "%s takes an .ott file for .terms programs, or one of %s, not `%s`"
              .formatted(spelling, shippedNames(), name));
    }
    return Input.withHome(name);
  }
}
