package dev.reduct.cell.program;

import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decides whether every run reaches a wanted state, by looking for one that avoids them all. */
final class Inevitability {
  private record Visit(int state, Iterator<StateGraph.Edge> edges) {}

  private Inevitability() {}

  /** Returns the answer, or none if it depends on states that were not explored. */
  static <S> Option<Boolean> of(StateGraph<S> graph, Predicate<S> wanted) {
    if (graph.states().isEmpty()) {
      return Option.none();
    }
    Set<S> finalStates = new HashSet<>(graph.finalStates());
    BitSet seen = new BitSet();
    BitSet onPath = new BitSet();
    Deque<Visit> path = new ArrayDeque<>();
    // The start is entered like any other state, by an edge from nowhere.
    path.push(new Visit(graph.states().size(), List.of(new StateGraph.Edge(0, "", 0)).iterator()));
    boolean decided = true;
    while (!path.isEmpty()) {
      if (!path.element().edges().hasNext()) {
        onPath.clear(path.pop().state());
        continue;
      }
      int next = path.element().edges().next().target();
      S state = graph.states().get(next);
      if (onPath.get(next)) {
        return Option.some(false);
      }
      if (seen.get(next) || wanted.test(state)) {
        continue;
      }
      if (finalStates.contains(state)) {
        return Option.some(false);
      }
      List<StateGraph.Edge> edges = graph.edgesFrom(next);
      decided &= graph.isComplete() || isExpanded(graph, next);
      seen.set(next);
      onPath.set(next);
      path.push(new Visit(next, edges.iterator()));
    }
    return Option.when(decided, true);
  }

  // States are expanded in order, so only the last one with any steps may lack some of them.
  private static boolean isExpanded(StateGraph<?> graph, int state) {
    return !graph.edgesFrom(state).isEmpty()
        && IntStream.range(state + 1, graph.states().size())
            .anyMatch(later -> !graph.edgesFrom(later).isEmpty());
  }
}
