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
    String name = input.name();
    if (ofFile(name).isEmpty() && request.get(Flags.LANGUAGE).exists(Calculi::isRulesFile)) {
      return named(Dialect.TAPL.extension());
    }
    if (ofFile(name).isEmpty() && request.get(Flags.LANGUAGE).exists(Definitions::isOne)) {
      return named(TermsLanguage.EXTENSION);
    }
    return ofFile(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "cannot tell the language of %s; give --syntax with one of %s"
                        .formatted(name, extensions())));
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
