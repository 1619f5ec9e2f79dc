package dev.reduct.transition;

import java.util.Objects;

/**
 * One step of a transition system, seen from the state that takes it.
 *
 * @param rule the name of the rule that applies
 * @param target the state after the step
 */
public record Transition<S>(String rule, S target) {
  /** Rejects null. */
  public Transition {
    Objects.requireNonNull(rule);
    Objects.requireNonNull(target);
  }
}
