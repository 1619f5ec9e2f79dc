package dev.reduct.transition;

import java.util.List;
import java.util.Objects;

/**
 * A run of a transition system, of finite length.
 *
 * @param start the first state
 * @param steps the steps in order; each leaves the target of the one before
 */
public record Trace<S>(S start, List<Transition<S>> steps) {
  /** Copies the list of steps. */
  public Trace {
    steps = List.copyOf(steps);
    Objects.requireNonNull(start);
  }

  /** Returns the last state. */
  public S end() {
    return steps.isEmpty() ? start : steps.getLast().target();
  }

  /** Returns the name of each step's rule, in order. */
  public List<String> rules() {
    return steps.stream().map(Transition::rule).toList();
  }
}
