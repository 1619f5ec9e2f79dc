package dev.reduct.metatheory;

import dev.reduct.value.HiddenClass;
import java.util.OptionalInt;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How hard a search tries. It is immutable. */
@Value.Immutable
@HiddenClass
public abstract sealed class Trials permits ImmutableTrials {
  /**
   * 300 inputs from the seed 0, each run for at most 1,000 steps. A {@linkplain Soundness#hunt
   * hunt} has far smaller terms, and takes 3,000 unless it is given a count. Later releases may try
   * more.
   */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this field leads to the hidden class.
  public static final Trials DEFAULT = ImmutableTrials.builder().seed(0).fuel(1_000).build();

  private static final long FUEL_FACTOR = 100;

  Trials() {}

  /** Returns the seed, which decides the inputs. */
  public abstract long seed();

  abstract OptionalInt givenCount();

  /** Returns how many inputs are tried. */
  public int count() {
    return givenCount().orElse(300);
  }

  int huntCount() {
    return givenCount().orElse(3_000);
  }

  /** Returns the most steps for which a check of this package runs one term. */
  public abstract long fuel();

  /** Returns these trials with another {@link #seed}. */
  public abstract Trials withSeed(long seed);

  /** Returns these trials with another {@link #count}, which must be positive. */
  public Trials withCount(int count) {
    return ((ImmutableTrials) this).withGivenCount(count);
  }

  /** Returns these trials with other {@link #fuel}, which must be positive. */
  public abstract Trials withFuel(long fuel);

  /** Returns these trials for runs to the end, which get a hundred times the fuel. */
  Trials toTheEnd() {
    return withFuel(Math.min(fuel(), Long.MAX_VALUE / FUEL_FACTOR) * FUEL_FACTOR);
  }

  @Value.Check
  void check() {
    if (count() < 1 || fuel() < 1) {
      throw new IllegalArgumentException(
          "a search that tries nothing shows nothing; give it a count and fuel of 1 or more");
    }
  }

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public abstract int hashCode();

  @Override
  public String toString() {
    return "%d trials from the seed %d, with fuel %d".formatted(count(), seed(), fuel());
  }
}
