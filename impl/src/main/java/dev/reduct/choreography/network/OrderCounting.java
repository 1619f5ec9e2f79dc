package dev.reduct.choreography.network;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.MessageStage;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.Settings;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.meter.LimitReached;
import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Counts the orders in which a network can pass its messages at capacity 0.
 *
 * <p>Each location does the same in every run. So one run gives its sequence of messages, and a
 * state need only say how far along that each location is.
 */
public final class OrderCounting {
  private OrderCounting() {}

  public static MessageOrders count(Results.Projected network, Settings settings) {
    SortedMap<Role, List<Communication>> messages = observeRun(network, settings);
    StateGraph<MessageOrders.Stage> graph =
        TransitionSystem.<MessageOrders.Stage>of(stage -> ((MessageStage) stage).meetings())
            .explore(MessageStage.first(messages), settings.limits());
    if (!graph.isComplete()) {
      throw new LimitReached(graph.limit().get());
    }
    return new Results.Orders(
        messages.values().stream().mapToLong(List::size).sum() / 2, paths(graph), graph);
  }

  private static SortedMap<Role, List<Communication>> observeRun(
      Results.Projected network, Settings settings) {
    SortedMap<Role, List<Communication>> messages = new TreeMap<>();
    network.locations().forEach(l -> messages.put(l, new ArrayList<>()));
    BiConsumer<Role, Communication> recorder =
        (l, message) -> {
          List<Communication> sequence = Objects.requireNonNull(messages.get(l));
          sequence.add(message);
          // Each message leads to a new state, so an endless run can be stopped here.
          if (sequence.size() > settings.limits().maxStates()) {
            throw new LimitReached(Limit.STATES);
          }
        };
    new Simulation(
            network,
            settings.withObserver(settings.observer().andThen(recorder)),
            Interleaving.DEFAULT.withCapacity(0))
        .toEnd();
    return messages;
  }

  /** All paths to a state are equally long, so breadth first is a topological order. */
  private static BigInteger paths(StateGraph<?> graph) {
    BigInteger[] paths = new BigInteger[graph.states().size()];
    Arrays.fill(paths, BigInteger.ZERO);
    paths[0] = BigInteger.ONE;
    for (int state = 0; state < paths.length - 1; state++) {
      for (StateGraph.Edge edge : graph.edgesFrom(state)) {
        paths[edge.target()] = paths[edge.target()].add(paths[state]);
      }
      paths[state] = BigInteger.ZERO;
    }
    return paths[paths.length - 1];
  }
}
