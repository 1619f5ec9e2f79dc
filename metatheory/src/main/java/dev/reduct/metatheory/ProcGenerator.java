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
public final class ProcGenerator implements Generator<ProcDef> {
  private static final int DEFAULT_MAX_SIZE = 24;
  private static final int SEEDS_PER_SMALLER_SIZE = 20;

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
  @Override
  public Stream<ProcDef> stream(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> RandomProcs.of(random.nextLong(), 1 + random.nextInt(maxSize)));
  }

  /**
   * Returns other random processes with a shorter text, the smallest sizes first. A cut would
   * seldom leave a linear process well typed.
   */
  @Override
  public Stream<ProcDef> shrink(ProcDef process) {
    String text = textOf(process);
    return IntStream.range(0, maxSize * SEEDS_PER_SMALLER_SIZE)
        .mapToObj(i -> RandomProcs.of(text.hashCode() + (long) i, i / SEEDS_PER_SMALLER_SIZE))
        .filter(other -> textOf(other).length() < text.length());
  }

  /** Returns the whole program of {@code process}. */
  @Override
  public String textOf(ProcDef process) {
    return process.program().toString();
  }

  @Override
  public void check(Trials trials, Consumer<? super ProcDef> property) {
    Generator.super.check(trials, property);
  }
}
