package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the arguments of which a relation holds, by running its rules backwards. The premises of
 * the relation's own rule are made true one after the other.
 */
public final class Generator {
  /** To start a random attempt again is cheaper than to backtrack far. */
  private static final long WORK = 1_500;

  private static final long WORK_PER_SIZE = 150;
  private static final long WORK_BETWEEN_SOLUTIONS = 100_000;

  private final Supplier<Effort> efforts;
  private final Relation relation;
  private final Targets targets;

  /**
   * Makes a generator for one thread.
   *
   * @param others the relations that the solutions will be put to, whose rules they should reach
   */
  public Generator(Supplier<Effort> efforts, Relation relation, List<Relation> others) {
    this.efforts = efforts;
    this.relation = relation;
    this.targets = new Targets(Stream.concat(Stream.of(relation), others.stream()).toList());
  }

  /**
   * Returns a random solution with about {@code size} rules, or null if this attempt fails.
   *
   * @param weights the odds of each rule; one with none is not used
   */
  public @Nullable List<Node> random(
      SplittableRandom dice, int size, ToDoubleFunction<Rule> weights) {
    Effort effort = efforts.get();
    Sampling sampling = new Sampling(effort, relation, targets, dice, size, weights);
    return effort
        .attempt(
            WORK + WORK_PER_SIZE * size,
            () -> Optional.ofNullable(sampling.next(true)),
            Optional.<List<Node>>empty())
        .orElse(null);
  }

  /**
   * Returns the solutions of one size, in order. An axiom has the size 0. One with several
   * derivations may come again, and the stream ends early where the search stalls.
   */
  public Stream<List<Node>> ofSize(int size) {
    Effort effort = efforts.get();
    Enumeration enumeration = new Enumeration(effort, relation, size);
    Function<Boolean, Optional<List<Node>>> next =
        isFirst ->
            effort.attempt(
                WORK_BETWEEN_SOLUTIONS, () -> nextFull(enumeration, isFirst), Optional.empty());
    return Stream.iterate(next.apply(true), Optional::isPresent, last -> next.apply(false))
        .map(Optional::get);
  }

  private static Optional<List<Node>> nextFull(Enumeration enumeration, boolean isFirst) {
    List<Node> solution = enumeration.next(isFirst);
    while (solution != null && !enumeration.isFull()) {
      solution = enumeration.next(false);
    }
    return Optional.ofNullable(solution);
  }
}
