package dev.reduct.binding.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Myers's random-access stack: a list in which each rung can also jump ahead, so that a push takes
 * constant time and a lookup logarithmic time.
 */
public final class Ladder<T> {
  private static final Ladder<?> GROUND = new Ladder<>();

  private final @Nullable T element;
  private final Ladder<T> below;
  private final Ladder<T> jump;
  private final int height;

  private Ladder() {
    this.element = null;
    this.below = this;
    this.jump = this;
    this.height = 0;
  }

  private Ladder(T element, Ladder<T> below) {
    Ladder<T> ahead = below.jump;
    boolean equalStrides = below.height - ahead.height == ahead.height - ahead.jump.height;
    this.element = element;
    this.below = below;
    this.jump = equalStrides ? ahead.jump : below;
    this.height = below.height + 1;
  }

  /** Returns the ladder without rungs. */
  @SuppressWarnings("unchecked") // It holds nothing.
  public static <T> Ladder<T> ground() {
    return (Ladder<T>) GROUND;
  }

  /** Returns a rung for {@code next}, with this one under it. */
  public Ladder<T> under(T next) {
    return new Ladder<>(next, this);
  }

  /** Returns what the rung holds that is so many lower, which must lie above the ground. */
  public T get(int rungs) {
    return Objects.requireNonNull(down(rungs).element, "the term is not locally closed");
  }

  /** Returns what this rung holds; null for the ground. */
  @Nullable T element() {
    return element;
  }

  /** Returns the rung that is so many lower, or the ground. */
  Ladder<T> down(int rungs) {
    int wanted = Math.max(0, height - rungs);
    Ladder<T> rung = this;
    while (rung.height != wanted) {
      rung = rung.jump.height >= wanted ? rung.jump : rung.below;
    }
    return rung;
  }
}
