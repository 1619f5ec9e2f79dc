package dev.reduct.cli.language;

import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.core.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every language that the command knows, by extension. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(
          new CoreLanguage(Dialect.TAPL),
          new CoreLanguage(Dialect.LABT),
          new CoreLanguage(Dialect.LAM),
          new SessionLanguage(),
          new ChoreographyLanguage(),
          new CellLanguage(),
          new TermsLanguage(),
          new OttLanguage(),
          new RulesLanguage());

  private Languages() {}

  /** Returns the language that {@code --syntax} names, or else the extension of the input. */
  public static Language of(Request request, Input input) {
    String syntax = request.get(Flags.SYNTAX).getOrNull();
    if (syntax != null) {
      return named(syntax);
    }
    if (request.namesShippedLanguage()) {
      return named(OttLanguage.EXTENSION);
    }
    return ofFile(input.name())
        .or(() -> request.get(Flags.LANGUAGE).toJavaOptional().flatMap(Languages::impliedBy))
        .orElseThrow(() -> untold(request, input.name()));
  }

  private static Optional<Language> impliedBy(String language) {
    if (Calculi.isRulesFile(language)) {
      return withExtension(Dialect.TAPL.extension());
    }
    return withExtension(TermsLanguage.EXTENSION).filter(it -> Definitions.isOne(language));
  }

  private static UsageException untold(Request request, String name) {
    // This rejects a --language that is unknown, and lists the known ones.
    Calculi.of(request);
    String advice = name.matches("[\\w-]+") ? ", or name one of " + Definitions.shippedNames() : "";
    return new UsageException(
        "cannot tell the language of %s; give --syntax with one of %s%s"
            .formatted(name, extensions(), advice));
  }

  public static Optional<Language> ofFile(String name) {
    int dot = name.lastIndexOf('.');
    return withExtension(dot < 0 ? "" : name.substring(dot + 1));
  }

  public static Language named(String syntax) {
    return withExtension(syntax.startsWith(".") ? syntax.substring(1) : syntax)
        .orElseThrow(
            () ->
                new UsageException(
                    "--syntax takes one of %s, not `%s`".formatted(extensions(), syntax)));
  }

  public static List<Language> having(Subcommand verb) {
    return ALL.stream().filter(it -> it.verbs().contains(verb)).toList();
  }

  public static String extensions() {
    return ALL.stream().map(it -> "." + it.extension()).collect(Collectors.joining(", "));
  }

  private static Optional<Language> withExtension(String extension) {
    return ALL.stream().filter(it -> it.extension().equalsIgnoreCase(extension)).findFirst();
  }
}
