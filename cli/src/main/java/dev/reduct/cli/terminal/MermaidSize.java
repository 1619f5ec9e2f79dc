package dev.reduct.cli.terminal;

import dev.reduct.source.Diagnostic;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Measures the lines of a diagram against the limits that Mermaid has by default. */
final class MermaidSize implements Consumer<String> {
  private static final int MOST_EDGES = 500;
  private static final int MOST_CHARACTERS = 50_000;
  private static final Pattern EDGE = Pattern.compile("  s\\d+ -->");

  private long edges;
  private long characters;

  @Override
  public void accept(String line) {
    edges += EDGE.matcher(line).lookingAt() ? 1 : 0;
    characters += line.length() + 1;
  }

  /** Returns a warning for each limit that the lines so far have passed. */
  List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    if (edges > MOST_EDGES) {
      warnings.add(tooMany(edges, "edges", MOST_EDGES, "maxEdges"));
    }
    if (characters > MOST_CHARACTERS) {
      warnings.add(tooMany(characters, "characters", MOST_CHARACTERS, "maxTextSize"));
    }
    return warnings;
  }

  private static Diagnostic tooMany(long count, String things, int most, String setting) {
    String message =
        "the diagram has %s %s, and by default Mermaid draws none of more than %s"
            .formatted(count, things, most);
    String help =
        "raise `%s` where Mermaid is set up; for a graph, `--format dot` has no such limit"
            .formatted(setting);
    return Diagnostic.warning("large-diagram", Option.none(), message).withHelp(help);
  }
}
