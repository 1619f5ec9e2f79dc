package dev.reduct.cli.request;

import dev.reduct.display.Display;
import java.util.Locale;
import java.util.function.Consumer;

/** What {@code --format} can name. */
public enum Format {
  TEXT,
  JSON,
  HTML,
  LATEX,
  DOT,
  MERMAID,
  CSV;

  /** Starts a document in this format, which hands its lines to {@code lines}. */
  public Display open(Request request, String title, Consumer<String> lines) {
    return switch (this) {
      case TEXT, CSV -> Display.text(request.get(Flags.WIDTH).getOrElse(Integer.MAX_VALUE), lines);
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
