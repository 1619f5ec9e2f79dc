package dev.reduct.transition.internal;

import dev.reduct.markup.Excerpt;
import dev.reduct.markup.LineBreaker;
import dev.reduct.transition.StateGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A language for drawing graphs. The start is shaded, and a final state has a double border. */
public enum GraphNotation {
  DOT(
      "digraph {\n  node [shape=box, style=rounded, fontname=Courier, fontsize=11];\n"
          + "  edge [fontname=Helvetica, fontsize=9];",
      "}") {
    @Override
    String node(String name, List<String> lines, boolean isStart, boolean isFinal) {
      String label = lines.stream().map(it -> escaped(it) + "\\l").collect(Collectors.joining());
      return "  %s [label=\"%s\"%s%s];"
          .formatted(
              name,
              label,
              isStart ? ", style=\"rounded,filled\", fillcolor=\"#e3ecfa\"" : "",
              isFinal ? ", peripheries=2" : "");
    }

    @Override
    String edge(String source, String rule, String target) {
      return "  %s -> %s [label=\" %s\"];".formatted(source, target, escaped(rule));
    }

    @Override
    String escaped(int c) {
      return switch (c) {
        case '"', '\\' -> "\\" + (char) c;
        case '&' -> "&amp;";
        default -> Character.toString(c);
      };
    }
  },

  MERMAID(
      "flowchart TD",
      """
        classDef start fill:#e3ecfa,color:#000
      %%{init: {"flowchart": {"wrappingWidth": 480}}}%%""") {
    @Override
    String node(String name, List<String> lines, boolean isStart, boolean isFinal) {
      String label = lines.stream().map(this::escaped).collect(Collectors.joining("<br>"));
      String shape = isFinal ? "[[\"" + label + "\"]]" : "(\"" + label + "\")";
      return "  " + name + shape + (isStart ? ":::start" : "");
    }

    @Override
    String edge(String source, String rule, String target) {
      return "  %s -->|\"%s\"| %s".formatted(source, escaped(rule), target);
    }

    // Mermaid reads a label as HTML, as Markdown, and for icons and formulas.
    @Override
    String escaped(int c) {
      boolean isPlain = Character.isLetterOrDigit(c) || " .,()=-'".indexOf(c) >= 0;
      return isPlain ? Character.toString(c) : "#" + c + ";";
    }
  };

  /** The width to which the text of a state is broken. */
  public static final int LABEL_COLUMNS = 48;

  private static final int LONGEST_LABEL = 1000;

  public final String opening;
  public final String closing;

  GraphNotation(String opening, String closing) {
    this.opening = opening;
    this.closing = closing;
  }

  /** Returns the whole text of one graph. */
  public <S> String of(StateGraph<S> graph, Function<? super S, String> label) {
    StringJoiner text = new StringJoiner("\n").add(opening);
    write(graph, label, 0, text::add);
    return text.add(closing).toString();
  }

  /** Writes the nodes and edges of a graph, and numbers its states from {@code first}. */
  public <S> void write(
      StateGraph<S> graph, Function<? super S, String> label, long first, Consumer<String> lines) {
    Set<Integer> finals = new HashSet<>();
    graph.finalStates().forEach(state -> finals.add(graph.numberOf(state).get()));
    List<S> states = graph.states();
    for (int i = 0; i < states.size(); i++) {
      String text = Excerpt.of(label.apply(states.get(i)), LONGEST_LABEL);
      List<String> rows =
          text.lines().flatMap(it -> LineBreaker.fit(it, LABEL_COLUMNS).lines()).toList();
      lines.accept(node("s" + (first + i), rows, i == 0, finals.contains(i)));
    }
    for (int i = 0; i < states.size(); i++) {
      for (StateGraph.Edge edge : graph.edgesFrom(i)) {
        lines.accept(edge("s" + (first + i), edge.rule(), "s" + (first + edge.target())));
      }
    }
  }

  abstract String node(String name, List<String> lines, boolean isStart, boolean isFinal);

  abstract String edge(String source, String rule, String target);

  abstract String escaped(int c);

  String escaped(String text) {
    return text.codePoints()
        .mapToObj(c -> escaped(Character.isISOControl(c) ? 0xFFFD : c))
        .collect(Collectors.joining());
  }
}
