package dev.reduct.transition.internal;

import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The class behind {@link StateGraph}. */
public final class CompactGraph<S> implements StateGraph<S> {
  private final GraphBuilder<S> graph;
  private final Option<Limit> limit;
  private final Option<S> found;

  CompactGraph(GraphBuilder<S> graph, Option<Limit> limit, Option<S> found) {
    this.graph = graph;
    this.limit = limit;
    this.found = found;
  }

  @Override
  public List<S> states() {
    return graph.states.all();
  }

  @Override
  public Option<Integer> numberOf(S state) {
    int number = graph.find(state, graph.kind.hash().applyAsInt(state));
    return Option.when(number != GraphBuilder.ABSENT, number);
  }

  @Override
  public List<Edge> edgesFrom(int number) {
    Objects.checkIndex(number, graph.size());
    return IntStream.range(firstEdge(number), firstEdge(number + 1))
        .mapToObj(edge -> new Edge(number, ruleOf(edge), graph.edgeTargets.get(edge)))
        .toList();
  }

  @Override
  public long transitionCount() {
    return graph.pairs;
  }

  @Override
  public List<S> finalStates() {
    return IntStream.range(0, graph.expanded())
        .filter(number -> firstEdge(number) == firstEdge(number + 1))
        .mapToObj(graph::state)
        .toList();
  }

  // Kahn's algorithm: the graph has a cycle exactly when a topological sort leaves states over.
  @Override
  public boolean hasCycle() {
    int[] incoming = new int[graph.size()];
    for (int edge = 0; edge < graph.edgeTargets.size(); edge++) {
      incoming[graph.edgeTargets.get(edge)]++;
    }
    Ints removed = new Ints();
    IntStream.range(0, graph.size()).filter(number -> incoming[number] == 0).forEach(removed::add);
    for (int next = 0; next < removed.size(); next++) {
      int source = removed.get(next);
      for (int edge = firstEdge(source); edge < firstEdge(source + 1); edge++) {
        int target = graph.edgeTargets.get(edge);
        if (--incoming[target] == 0) {
          removed.add(target);
        }
      }
    }
    return removed.size() < graph.size();
  }

  @Override
  public boolean isComplete() {
    return limit.isEmpty() && found.isEmpty();
  }

  @Override
  public Option<Limit> limit() {
    return limit;
  }

  @Override
  public Option<S> found() {
    return found;
  }

  @Override
  public Trace<S> pathTo(S state) {
    int number =
        numberOf(state)
            .getOrElseThrow(() -> new IllegalArgumentException("this state was not reached"));
    List<Transition<S>> backwards = new ArrayList<>();
    while (number != 0) {
      int parent = graph.parents.get(number);
      int edge = firstEdge(parent);
      while (graph.edgeTargets.get(edge) != number) {
        edge++;
      }
      backwards.add(new Transition<>(ruleOf(edge), graph.state(number)));
      number = parent;
    }
    return new Trace<>(graph.state(0), backwards.reversed());
  }

  /** Returns the text of a state, for a drawing. */
  public String textOf(S state) {
    return graph.kind.text().apply(state);
  }

  @Override
  public String toString() {
    return "states " + graph.size() + " transitions " + graph.pairs;
  }

  private int firstEdge(int number) {
    return number <= graph.expanded() ? graph.firstEdges.get(number) : graph.edgeTargets.size();
  }

  private String ruleOf(int edge) {
    return graph.rules.get(graph.edgeRules.get(edge));
  }
}
