package dev.reduct.binding.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable stack with a push in constant time and a lookup in logarithmic time. */
public final class Ladder<T> extends Rung<Ladder<T>> {
  private static final Ladder<?> GROUND = new Ladder<>(null, null);

  private final @Nullable T element;

  private Ladder(@Nullable T element, @Nullable Ladder<T> below) {
    super(below);
    this.element = element;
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
}
