package dev.reduct.cell.program;

import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.step.Move;
import dev.reduct.cell.step.Moves;
import dev.reduct.cell.step.Place;
import dev.reduct.cell.step.Top;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The transition system of a program, for the explorer; and the replay of its paths. */
final class Search {
  private final Setting setting;
  private final Limits limits;
  private final Meter clock;
  private @Nullable State expanding;

  Search(Setting setting, Limits limits) {
    this.setting = setting;
    this.limits = limits;
    this.clock = new Meter(limits);
  }

  CellExploration explore(Predicate<CellState> invariant) {
    State start = setting.within(() -> start(step -> {}).comparable(clock));
    try {
      StateGraph<CellState> graph =
          TransitionSystem.of(this::transitions).search(start, invariant.negate(), limits);
      return new Exploration(setting, graph, Option.none(), replayer());
    } catch (Rejection error) {
      // The exception discarded the graph, so search again to find a path to the failing state.
      State failing = Objects.requireNonNull(expanding);
      Search again = replayer();
      StateGraph<CellState> graph =
          TransitionSystem.of(again::transitions).search(start, failing::equals, again.limits);
      return new Exploration(setting, graph, Option.some(error.report()), again);
    }
  }

  /** Tells whether {@code graph} has too many states for the heap, though not for the limit. */
  boolean filledHeap(StateGraph<CellState> graph) {
    return graph.limit().contains(Limit.STATES) && graph.states().size() < limits.maxStates();
  }

  /** Returns the steps of a path, with those of evaluation. */
  List<CellStep> replay(Trace<CellState> path) {
    List<CellStep> steps = new ArrayList<>();
    replay(path, steps);
    return List.copyOf(steps);
  }

  /** Returns the steps of a path, and then those of the transition that fails, if one does. */
  List<CellStep> replayToFailure(Trace<CellState> path) {
    List<CellStep> steps = new ArrayList<>();
    State last = replay(path, steps);
    List<CellStep> attempt = new ArrayList<>();
    try {
      for (Move move : last.moves(clock)) {
        attempt.clear();
        after(last, move, attempt::add);
      }
    } catch (Rejection expected) {
      steps.addAll(attempt);
    }
    return List.copyOf(steps);
  }

  private State replay(Trace<CellState> path, List<CellStep> steps) {
    State state = start(steps::add);
    for (Transition<CellState> transition : path.steps()) {
      state = follow(state, transition, steps);
    }
    return state;
  }

  private State follow(State state, Transition<CellState> transition, List<CellStep> steps) {
    for (Move move : state.moves(clock)) {
      List<CellStep> taken = new ArrayList<>();
      State next = after(state, move, taken::add);
      if (next.equals(transition.target())) {
        steps.addAll(taken);
        return next;
      }
    }
    throw new IllegalStateException("no step of " + state + " leads to " + transition.target());
  }

  private Search replayer() {
    return new Search(setting, limits.withTimeout(Limits.DEFAULT.timeout()));
  }

  private State start(Consumer<CellStep> listener) {
    return setting.schedule().interleaves()
        ? State.start(setting, clock.restarted())
        : new State(
            setting,
            Top.of(Moves.evaluated(setting.program().process(), clock.restarted(), listener)));
  }

  private List<Transition<CellState>> transitions(CellState source) {
    State state = (State) source;
    expanding = state;
    List<Move> moves = state.moves(clock);
    if (moves.isEmpty()) {
      state.requireDelivery();
    }
    List<Transition<CellState>> transitions = new ArrayList<>(moves.size());
    for (Move move : moves) {
      transitions.add(new Transition<>(move.firing().rule(), after(state, move, step -> {})));
    }
    return transitions;
  }

  private State after(State source, Move move, Consumer<CellStep> listener) {
    clock.poll();
    listener.accept(move.firing());
    Place top =
        setting.schedule().interleaves()
            ? move.take(clock.restarted())
            : move.takeAndEvaluate(clock.restarted(), listener);
    return source.with(top).comparable(clock);
  }
}
