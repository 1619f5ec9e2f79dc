package dev.reduct.display.internal;

import dev.reduct.transition.StateGraph;
import dev.reduct.transition.internal.GraphNotation;
import java.util.function.Consumer;
import java.util.function.Function;

/** One drawing in DOT or Mermaid, which holds every graph that is shown. */
public final class GraphMedium extends Medium {
  private final GraphNotation notation;
  private final String commentMark;
  private final Consumer<String> lines;
  private long states;

  public GraphMedium(GraphNotation notation, String commentMark, Consumer<String> lines) {
    this.notation = notation;
    this.commentMark = commentMark;
    this.lines = lines;
    lines.accept(notation.opening);
  }

  @Override
  public void print(String line) {
    if (!line.isBlank()) {
      comment("  " + commentMark, line, lines);
    }
  }

  @Override
  public <S> void show(StateGraph<S> graph, Function<? super S, String> label) {
    notation.write(graph, label, states, lines);
    states += graph.states().size();
  }

  @Override
  void end() {
    lines.accept(notation.closing);
  }
}
