package dev.reduct.testkit;

import dev.reduct.explore.TransitionSystem;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractObjectAssert;

/**
 * Assertions on a state of your own transition system. A failure shows the steps that led to it. A
 * run has fuel for 1,000,000 steps, and reaching a limit is a failure.
 */
public final class StateAssert<S> extends AbstractObjectAssert<StateAssert<S>, S> {
  private static final int MOST_STEPS_SHOWN = 30;

  private final TransitionSystem<S> system;
  private Limits limits = Limits.DEFAULT.withFuel(1_000_000);

  StateAssert(TransitionSystem<S> system, S actual) {
    super(actual, StateAssert.class);
    this.system = system;
  }

  /** Makes the following assertions run within other limits. */
  public StateAssert<S> withLimits(Limits other) {
    limits = other;
    return this;
  }

  /** Verifies that one of the steps is by {@code rule}, to {@code after}. */
  public StateAssert<S> stepsTo(String rule, S after) {
    isNotNull();
    List<Transition<S>> steps = system.successors(actual);
    if (steps.stream()
        .noneMatch(it -> it.rule().equals(rule) && system.areSame(it.target(), after))) {
      throw failure(
          "expected the step:%s%nbut %s",
          lines(List.of(new Transition<>(rule, after))), choices(actual));
    }
    return this;
  }

  /** Verifies that there is no step. */
  public StateAssert<S> isFinal() {
    isNotNull();
    if (!system.successors(actual).isEmpty()) {
      throw failure("expected no step, but %s", choices(actual));
    }
    return this;
  }

  /** Verifies the final state of the run. */
  public StateAssert<S> evaluatesTo(S result) {
    return endsIn(end -> system.areSame(end, result), "to end in " + system.textOf(result));
  }

  /** Verifies that the run ends in a state that is {@code wanted}, such as a value. */
  public StateAssert<S> endsIn(Predicate<? super S> wanted) {
    return endsIn(wanted, "a final state that passes the test");
  }

  /** Verifies that every reachable state has the {@code invariant}. */
  public StateAssert<S> alwaysSatisfies(Predicate<? super S> invariant) {
    StateGraph<S> graph = search(invariant.negate());
    for (S state : graph.found()) {
      throw failure("the invariant fails at the end of:%n%s", textOf(graph.pathTo(state)));
    }
    return this;
  }

  /** Verifies that no reachable state has steps to two different states. */
  public StateAssert<S> isDeterministic() {
    StateGraph<S> graph = search(this::branches);
    for (S state : graph.found()) {
      throw failure("expected one step at the most, but %s", choices(state));
    }
    return this;
  }

  /** Verifies that exactly one final state can be reached, whichever steps are taken. */
  public StateAssert<S> hasOneFinalState() {
    List<S> ends = search(state -> false).finalStates();
    if (ends.size() != 1) {
      throw failure(
          "expected one final state from %s, but there are %d: %s",
          system.textOf(actual),
          ends.size(),
          ends.stream().limit(MOST_STEPS_SHOWN).map(system::textOf).toList());
    }
    return this;
  }

  private StateAssert<S> endsIn(Predicate<? super S> wanted, String expectation) {
    isNotNull();
    Trace<S> run = system.trace(actual, limits).getOrElseThrow(this::stopped);
    if (!wanted.test(run.end())) {
      throw failure("expected %s, but the run is:%n%s", expectation, textOf(run));
    }
    return this;
  }

  private boolean branches(S state) {
    List<Transition<S>> steps = system.successors(state);
    return steps.stream().anyMatch(it -> !system.areSame(it.target(), steps.getFirst().target()));
  }

  private StateGraph<S> search(Predicate<? super S> wanted) {
    isNotNull();
    StateGraph<S> graph = system.search(actual, wanted, limits);
    for (Limit limit : graph.limit()) {
      throw failure("the search from %s was stopped by %s", system.textOf(actual), limit);
    }
    return graph;
  }

  private AssertionError stopped(Diagnostics reason) {
    return failure("from %s, %s", system.textOf(actual), reason.first().message());
  }

  private String choices(S state) {
    List<Transition<S>> steps = system.successors(state);
    return system.textOf(state) + (steps.isEmpty() ? " has none" : " has these:" + lines(steps));
  }

  private String textOf(Trace<S> run) {
    return "  " + system.textOf(run.start()) + lines(run.steps());
  }

  private String lines(List<Transition<S>> steps) {
    int leftOut = Math.max(0, steps.size() - MOST_STEPS_SHOWN);
    return steps.stream()
        .skip(leftOut)
        .map(step -> "\n  --> %s  [%s]".formatted(system.textOf(step.target()), step.rule()))
        .collect(Collectors.joining("", leftOut == 0 ? "" : "\n  ... " + leftOut + " more", ""));
  }
}
