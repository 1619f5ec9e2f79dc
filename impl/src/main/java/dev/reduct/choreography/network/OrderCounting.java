package dev.reduct.choreography.network;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.Settings;
import dev.reduct.explore.Explorer;
import dev.reduct.meter.LimitReached;
import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the orders in which a network can pass its messages at capacity 0.
 *
 * <p>Each location does the same in every run. So one run gives its sequence of partners, and a
 * state need only say how far along that each location is.
 */
public final class OrderCounting {
  /** How many messages each location has passed. */
  private static final class Progress {
    final int[] passed;

    Progress(int[] passed) {
      this.passed = passed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Progress that && Arrays.equals(passed, that.passed);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(passed);
    }
  }

  private static final int NOBODY = -1;

  private final List<List<Integer>> partners = new ArrayList<>();

  private OrderCounting() {}

  public static MessageOrders count(Results.Projected network, Settings settings) {
    OrderCounting counting = new OrderCounting();
    counting.observeRun(network, settings);
    StateGraph<Progress> graph =
        Explorer.explore(
            new Progress(new int[counting.partners.size()]), counting::meetings, settings.limits());
    if (!graph.isComplete()) {
      throw new LimitReached(graph.limit().get());
    }
    return new Results.Orders(
        counting.partners.stream().mapToLong(List::size).sum() / 2, paths(graph));
  }

  private void observeRun(Results.Projected network, Settings settings) {
    List<Role> locations = List.copyOf(network.locations());
    locations.forEach(l -> partners.add(new ArrayList<>()));
    BiConsumer<Role, Communication> recorder =
        (l, message) -> {
          List<Integer> sequence = partners.get(Collections.binarySearch(locations, l));
          sequence.add(
              Collections.binarySearch(
                  locations, l.equals(message.sender()) ? message.receiver() : message.sender()));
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
  }

  private List<Transition<Progress>> meetings(Progress state) {
    List<Transition<Progress>> meetings = new ArrayList<>();
    for (int p = 0; p < partners.size(); p++) {
      int q = nextPartner(state, p);
      if (q > p && nextPartner(state, q) == p) {
        int[] passed = state.passed.clone();
        passed[p]++;
        passed[q]++;
        meetings.add(new Transition<>("message", new Progress(passed)));
      }
    }
    return meetings;
  }

  private int nextPartner(Progress state, int l) {
    return state.passed[l] < partners.get(l).size() ? partners.get(l).get(state.passed[l]) : NOBODY;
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
