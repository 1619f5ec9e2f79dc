package dev.reduct.metatheory;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How hard a search tries. It is immutable. */
public final class Trials {
  /**
   * 300 inputs from the seed 0, each run for at most 1,000 steps. A {@linkplain Soundness#hunt
   * hunt} has far smaller terms, and takes 3,000 unless it is given a count. Later releases may try
   * more.
   */
  public static final Trials DEFAULT = new Trials(0, 300, 3_000, 1_000);

  private static final long FUEL_FACTOR = 100;

  private final long seed;
  private final int count;
  private final int huntCount;
  private final long fuel;

  private Trials(long seed, int count, int huntCount, long fuel) {
    if (count < 1 || fuel < 1) {
      throw new IllegalArgumentException(
          "a search that tries nothing shows nothing; give it a count and fuel of 1 or more");
    }
    this.seed = seed;
    this.count = count;
    this.huntCount = huntCount;
    this.fuel = fuel;
  }

  /** Returns the seed, which decides the inputs. */
  public long seed() {
    return seed;
  }

  /** Returns how many inputs are tried. */
  public int count() {
    return count;
  }

  int huntCount() {
    return huntCount;
  }

  /** Returns the most steps for which a check of this package runs one term. */
  public long fuel() {
    return fuel;
  }

  /** Returns these trials with another {@link #seed}. */
  public Trials withSeed(long seed) {
    return new Trials(seed, count, huntCount, fuel);
  }

  /** Returns these trials with another {@link #count}, which must be positive. */
  public Trials withCount(int count) {
    return new Trials(seed, count, count, fuel);
  }

  /** Returns these trials with other {@link #fuel}, which must be positive. */
  public Trials withFuel(long fuel) {
    return new Trials(seed, count, huntCount, fuel);
  }

  /** Returns these trials for runs to the end, which get a hundred times the fuel. */
  Trials toTheEnd() {
    return withFuel(Math.min(fuel, Long.MAX_VALUE / FUEL_FACTOR) * FUEL_FACTOR);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trials that
        && seed == that.seed
        && count == that.count
        && huntCount == that.huntCount
        && fuel == that.fuel;
  }

  @Override
  public int hashCode() {
    return Objects.hash(seed, count, fuel);
  }

  @Override
  public String toString() {
    return "%d trials from the seed %d, with fuel %d".formatted(count, seed, fuel);
  }
}
