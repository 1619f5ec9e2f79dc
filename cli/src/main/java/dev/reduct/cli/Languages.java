package dev.reduct.cli;

import dev.reduct.core.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every language that the command knows, by extension. */
final class Languages {
  private static final List<Language> ALL =
      List.of(
          new CoreLanguage(Dialect.TAPL),
          new CoreLanguage(Dialect.LABT),
          new CoreLanguage(Dialect.LAM),
          new SessionLanguage(),
          new ChoreographyLanguage(),
          new CellLanguage(),
          new RulesLanguage());

  private Languages() {}

  /** Returns the language that {@code --syntax} names, or else the extension of the input. */
  static Language of(Request request, Input input) {
    String syntax = request.get(Flag.SYNTAX).getOrNull();
    if (syntax != null) {
      return named(syntax);
    }
    String name = input.name();
    return ofFile(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "cannot tell the language of %s; give --syntax with one of %s"
                        .formatted(name, extensions())));
  }

  static Optional<Language> ofFile(String name) {
    int dot = name.lastIndexOf('.');
    return withExtension(dot < 0 ? "" : name.substring(dot + 1));
  }

  static Language named(String syntax) {
    return withExtension(syntax.startsWith(".") ? syntax.substring(1) : syntax)
        .orElseThrow(
            () ->
                new UsageException(
                    "--syntax takes one of %s, not `%s`".formatted(extensions(), syntax)));
  }

  static String extensions() {
    return ALL.stream().map(it -> "." + it.extension()).collect(Collectors.joining(", "));
  }

  private static Optional<Language> withExtension(String extension) {
    return ALL.stream().filter(it -> it.extension().equalsIgnoreCase(extension)).findFirst();
  }
}
