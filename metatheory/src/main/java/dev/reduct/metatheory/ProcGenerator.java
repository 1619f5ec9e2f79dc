package dev.reduct.metatheory;

import dev.reduct.metatheory.session.RandomProcs;
import dev.reduct.session.ProcDef;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A source of random well-typed processes without parameters. It is immutable.
 *
 * <p>They use every rule, with subtyping and recursion, and they terminate.
 */
public final class ProcGenerator {
  private static final int DEFAULT_MAX_SIZE = 24;
  private static final int SEEDS_PER_SMALLER_SIZE = 20;

  private record Recipe(long seed, int size) {
    ProcDef process() {
      return RandomProcs.of(seed, size);
    }

    Stream<Recipe> smaller() {
      return IntStream.range(0, size * SEEDS_PER_SMALLER_SIZE)
          .mapToObj(i -> new Recipe(seed + i % SEEDS_PER_SMALLER_SIZE, i / SEEDS_PER_SMALLER_SIZE));
    }

    @Override
    public String toString() {
      return process().program().toString();
    }
  }

  private final int maxSize;

  private ProcGenerator(int maxSize) {
    this.maxSize = maxSize;
  }

  /** Returns the generator of processes with a size of at most 24. */
  public static ProcGenerator wellTyped() {
    return new ProcGenerator(DEFAULT_MAX_SIZE);
  }

  /**
   * Returns a generator whose processes choose at most so many actions freely on one path. After
   * those, they only finish their protocols.
   */
  public ProcGenerator withMaxSize(int actions) {
    if (actions < 1) {
      throw new IllegalArgumentException("every process has an action; give a size of 1 or more");
    }
    return new ProcGenerator(actions);
  }

  /** Returns the endless stream of processes that {@code seed} decides. */
  public Stream<ProcDef> stream(long seed) {
    return recipes(seed).map(Recipe::process);
  }

  /**
   * Runs {@code property} on random processes. It fails by throwing, as an assertion does.
   *
   * @throws AssertionError with the seed, and the failing program of the least size that more
   *     random tries find; its cause is the property's failure
   */
  public void check(Trials trials, Consumer<? super ProcDef> property) {
    new Property<Recipe>(recipe -> property.accept(recipe.process()))
        .check(trials, recipes(trials.seed()), Recipe::smaller);
  }

  private Stream<Recipe> recipes(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> new Recipe(random.nextLong(), 1 + random.nextInt(maxSize)));
  }
}
