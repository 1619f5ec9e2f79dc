package dev.reduct.cli;

import dev.reduct.transition.StateGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;

/** What {@code explore} prints of a complete graph. */
final class Findings {
  private static final Comparator<String> BY_CODE_POINT =
      Comparator.comparing(text -> text.codePoints().toArray(), Arrays::compare);

  private Findings() {}

  /** Prints each different result, sorted, then {@code loops} if there is a cycle. */
  static <S> void print(
      StateGraph<S> graph, Function<S, String> result, boolean stats, Terminal terminal) {
    graph.finalStates().stream()
        .map(result)
        .distinct()
        .sorted(BY_CODE_POINT)
        .forEach(terminal::print);
    if (graph.hasCycle()) {
      terminal.print("loops");
    }
    if (stats) {
      terminal.print("states " + graph.states().size() + " transitions " + graph.transitionCount());
    }
  }
}
