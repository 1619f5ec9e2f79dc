package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.compile.Programs;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Generator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The terms of one hunt, each once. Up to two thirds are the smallest in order, some of them with
 * other annotations, and the rest are random.
 */
final class TermSupply {
  private static final int LARGEST_ENUMERATED = 8;
  private static final int FIRST_IN_ORDER = 200;
  private static final int SMALLEST_RANDOM = 2;
  private static final int LARGEST_RANDOM = 10;

  /** To start again is cheaper than to backtrack out of bounds that contradict each other. */
  private static final long WORK_PER_SIZE = 120;

  /** So many attempts in a row without a new term mean that few are left to find. */
  private static final int MOST_IN_VAIN = 3_000;

  private final Programs programs;
  private final Supplier<Effort> efforts;
  private final int count;
  private final Generator generator;
  private final SplittableRandom dice;
  private final Iterator<List<Node>> inOrder;
  private final Iterator<List<Node>> varied;
  private final Set<List<Node>> given = new HashSet<>();

  /** The effort of the next search that the generator starts. */
  private Effort effort;

  TermSupply(Programs programs, Supplier<Effort> efforts, long seed, int count) {
    this.programs = programs;
    this.efforts = efforts;
    this.count = count;
    this.effort = efforts.get();
    this.generator =
        new Generator(() -> effort, programs.domain().premises(), programs.domain().tested());
    this.dice = new SplittableRandom(seed);
    this.inOrder = enumerated(efforts);
    this.varied = enumerated(() -> Programs.varying(efforts.get(), dice));
  }

  /** Returns a new term, unless it has given its count or finds no more. */
  Optional<List<Node>> next() {
    for (int i = 0; i < 2 * MOST_IN_VAIN && given.size() < count; i++) {
      Iterator<List<Node>> small =
          inOrder.hasNext()
                  && (given.size() < Math.min(FIRST_IN_ORDER, count / 6)
                      || given.size() % 4 > 0
                      || !varied.hasNext())
              ? inOrder
              : varied;
      boolean isSmall = i < MOST_IN_VAIN && given.size() < count - count / 3 && small.hasNext();
      Optional<List<Node>> term =
          (isSmall ? Optional.of(small.next()) : random()).filter(given::add);
      if (term.isPresent()) {
        return term;
      }
    }
    return Optional.empty();
  }

  private Iterator<List<Node>> enumerated(Supplier<Effort> own) {
    return io.vavr.collection.Iterator.rangeClosed(0, LARGEST_ENUMERATED)
        .flatMap(
            size -> {
              effort = own.get();
              return io.vavr.collection.Iterator.ofAll(generator.ofSize(size, false).iterator());
            });
  }

  private Optional<List<Node>> random() {
    int size = dice.nextInt(SMALLEST_RANDOM, LARGEST_RANDOM + 1);
    Generator.Draw draw = new Generator.Draw(dice, size, programs::oddsOf, false);
    effort = efforts.get();
    return effort.attempt(
        WORK_PER_SIZE * (size + 2),
        () -> generator.random(generator.anything(), draw),
        Optional.empty());
  }
}
