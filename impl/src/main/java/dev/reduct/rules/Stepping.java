package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.transition.Transition;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A judgment that goes from one state to the next.
 *
 * @param local the same relation, or the part of it that is closed under its congruences
 * @param before the arguments that are the parts of a state
 * @param after those that are the parts of the next one
 * @param fixed the arguments for each step, with none for those that a step gives
 */
public record Stepping(
    Relation whole,
    Relation local,
    List<Integer> before,
    List<Integer> after,
    List<Optional<Node>> fixed) {
  /** Returns the arguments of a step from {@code state}, with null for each output. */
  public @Nullable Node[] arguments(List<Node> state) {
    @Nullable Node[] arguments = fixed.stream().map(it -> it.orElse(null)).toArray(Node[]::new);
    for (int i = 0; i < before.size(); i++) {
      arguments[before.get(i)] = state.get(i);
    }
    return arguments;
  }

  /** Returns the question whose answers are the steps of {@code state}. */
  public Prover.Question<Transition<List<Node>>> from(List<Node> state) {
    return solver -> {
      @Nullable Node[] arguments = arguments(state);
      solver.askFor(whole, arguments);
      return () -> {
        Resolution lasting = Resolution.lasting(solver);
        return new Transition<>(
            solver.lastStep(),
            after.stream().map(i -> lasting.of(Objects.requireNonNull(arguments[i]))).toList());
      };
    };
  }
}
