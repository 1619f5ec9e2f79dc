package dev.reduct.explore;

import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import dev.reduct.transition.internal.GraphBuilder;
import dev.reduct.transition.internal.States;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Visits the states of a transition system breadth first.
 *
 * <p>Of the limits, it heeds the number of states and the time, and an interrupt stops it. More
 * states than the heap can hold are too many as well. The function that gives the steps may throw
 * {@link LimitReached} for any other limit. Each of these gives the graph so far. Any other
 * exception passes up.
 */
final class Explorer<S> {
  private final GraphBuilder<S> graph;
  private final States<S> states;
  private final Function<S, List<Transition<S>>> steps;
  private final Predicate<? super S> wanted;
  private final Limits limits;
  private final Meter clock;
  private final HeapReserve heap = new HeapReserve();
  private Option<S> found = Option.none();

  Explorer(
      States<S> states,
      Function<S, List<Transition<S>>> steps,
      Predicate<? super S> wanted,
      Limits limits) {
    this.graph = new GraphBuilder<>(states);
    this.states = states;
    this.steps = steps;
    this.wanted = wanted;
    this.limits = limits;
    this.clock = new Meter(limits);
  }

  StateGraph<S> from(S start) {
    try {
      add(start, states.hash().applyAsInt(start));
      test(start);
      while (found.isEmpty() && graph.expanded() < graph.size()) {
        clock.poll();
        expand(graph.state(graph.expanded()));
      }
      return graph.build(Option.none(), found);
    } catch (LimitReached reached) {
      return graph.build(Option.some(reached.limit()), found);
    }
  }

  private void expand(S source) {
    for (Transition<S> step : steps.apply(source)) {
      S target = step.target();
      int hash = states.hash().applyAsInt(target);
      int known = graph.find(target, hash);
      if (known != GraphBuilder.ABSENT) {
        graph.addEdge(step.rule(), known);
        continue;
      }
      graph.addEdge(step.rule(), add(target, hash));
      test(target);
      if (found.isDefined()) {
        return;
      }
    }
    graph.endState();
  }

  private int add(S state, int hash) {
    if (graph.size() >= limits.maxStates() || !heap.hasRoom()) {
      throw new LimitReached(Limit.STATES);
    }
    limits.stateListener().accept(graph.size() + 1L);
    return graph.addState(state, hash);
  }

  private void test(S state) {
    if (wanted.test(state)) {
      found = Option.some(state);
    }
  }
}
