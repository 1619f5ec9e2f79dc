package dev.reduct.cli;

import dev.reduct.display.Display;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What {@code --format} can name. */
enum Format {
  TEXT,
  JSON,
  HTML,
  LATEX,
  DOT,
  MERMAID;

  /** Returns the format of {@code request}, or throws if it does not go with the rest. */
  static Format of(Request request, Language language) {
    Format format = request.format();
    List<Format> offered = language.formats(request.verb());
    if (!offered.contains(format)) {
      throw new UsageException(
          "--format takes %s for `%s` of .%s programs, not `%s`"
              .formatted(
                  offered.stream().map(Format::toString).collect(Collectors.joining(" or ")),
                  request.verb(),
                  language.extension(),
                  format));
    }
    if (format != TEXT && request.has(Flag.WIDTH)) {
      throw new UsageException("--width applies only to the format text");
    }
    return format;
  }

  /** Returns the formats that make sense for {@code verb}. */
  static List<Format> suiting(Subcommand verb) {
    return switch (verb) {
      case TRACE -> List.of(TEXT, JSON, HTML);
      case DERIVE -> List.of(TEXT, JSON, HTML, LATEX);
      case EXPLORE -> List.of(TEXT, JSON, DOT, MERMAID);
      default -> List.of(TEXT, JSON);
    };
  }

  Display open(Request request, String title, Consumer<String> lines) {
    return switch (this) {
      case TEXT -> Display.text(request.get(Flag.WIDTH).getOrElse(Integer.MAX_VALUE), lines);
      case JSON -> Display.json(lines);
      case HTML -> Display.html(title, lines);
      case LATEX -> Display.latex(lines);
      case DOT -> Display.dot(lines);
      // A trace is a sequence diagram, which its language writes.
      case MERMAID ->
          request.verb() == Subcommand.TRACE ? Display.text(lines) : Display.mermaid(lines);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
