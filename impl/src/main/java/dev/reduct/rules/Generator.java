package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Makes up the arguments of which a relation holds, by running its rules backwards. The premises of
 * the relation's own rule are made true one after the other.
 */
public final class Generator {
  /**
   * How to draw one random solution.
   *
   * @param size about how many rules or constructors each part that is made up has
   * @param weights the odds of each rule; one with none is not used
   * @param isForward whether subjects come from the grammar. That suits rules that are an algorithm
   */
  public record Draw(
      SplittableRandom dice, int size, ToDoubleFunction<Rule> weights, boolean isForward) {}

  /** To start a random attempt again is mostly cheaper than to backtrack far. */
  private static final long WORK = 1_500;

  private static final long WORK_PER_SIZE = 100;
  private static final long MOST_USUAL_WORK = 5_000;
  private static final int MEMORY = 16;

  /** One attempt in so many may do so many times the work, and so on. */
  private static final int PATIENCE = 5;

  private static final long WORK_BETWEEN_SOLUTIONS = 30_000;

  private final Supplier<Effort> efforts;
  private final Relation relation;
  private final Targets targets;
  private long work;

  /** A moving average of the work for a random solution. */
  private long usualWork;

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

  /** Returns how much work all searches so far have done. */
  public long work() {
    return work;
  }

  /** Returns an unknown for each argument. */
  public Node[] anything() {
    return relation.sorts().stream().map(Unknown::new).toArray(Node[]::new);
  }

  /** Returns a random solution that is an instance of {@code start}, unless this attempt fails. */
  public Optional<List<Node>> random(Node[] start, Draw draw) {
    long allowance = WORK + WORK_PER_SIZE * draw.size + 2 * usualWork;
    for (int i = 0; i < 2 && draw.dice.nextInt(PATIENCE) == 0; i++) {
      allowance *= PATIENCE;
    }
    Sampling sampling = new Sampling(efforts.get(), relation, start, targets, draw);
    Optional<List<Node>> solution =
        attempt(sampling, allowance, () -> Optional.ofNullable(sampling.next(true)));
    if (solution.isPresent()) {
      usualWork += (Math.min(MOST_USUAL_WORK, sampling.solver.effort.work()) - usualWork) / MEMORY;
    }
    return solution;
  }

  private Optional<List<Node>> attempt(
      Generation generation, long allowance, Supplier<Optional<List<Node>>> search) {
    Effort effort = generation.solver.effort;
    long before = effort.work();
    Optional<List<Node>> solution = effort.attempt(allowance, search, Optional.empty());
    work += effort.work() - before;
    return solution;
  }

  /**
   * Returns the solutions of one size, in order. An axiom has the size 0. One with several
   * derivations may come again, and the stream ends early where the search stalls.
   */
  public Stream<List<Node>> ofSize(int size, boolean isForward) {
    Enumeration enumeration =
        new Enumeration(efforts.get(), relation, anything(), targets, size, isForward);
    Function<Boolean, Optional<List<Node>>> next =
        isFirst ->
            attempt(enumeration, WORK_BETWEEN_SOLUTIONS, () -> nextFull(enumeration, isFirst));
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
