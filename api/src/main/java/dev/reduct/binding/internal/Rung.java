package dev.reduct.binding.internal;

import org.jspecify.annotations.Nullable;

/**
 * A link of Myers's random-access stack. Each rung can also jump far down, so that a push takes
 * constant time and reaching any lower rung takes logarithmic time.
 *
 * @param <R> the class of every rung in the stack
 */
@SuppressWarnings("unchecked") // Every rung is an R.
public abstract class Rung<R extends Rung<R>> {
  private final Rung<R> below;
  private final Rung<R> jump;
  private final int height;

  /** Makes the rung above {@code below}, or the ground if that is null. */
  protected Rung(@Nullable Rung<R> below) {
    this.below = below == null ? this : below;
    this.jump = below == null ? this : below.jumpFromAbove();
    this.height = below == null ? 0 : below.height + 1;
  }

  protected final int height() {
    return height;
  }

  /** Returns the next lower rung; null for the ground. */
  protected final @Nullable R below() {
    return height == 0 ? null : (R) below;
  }

  /** Returns the rung that is so many lower, or the ground. */
  protected final R down(int rungs) {
    int wanted = Math.max(0, height - rungs);
    Rung<R> rung = this;
    while (rung.height != wanted) {
      rung = rung.jump.height >= wanted ? rung.jump : rung.below;
    }
    return (R) rung;
  }

  /** Two jumps of equal length merge into one, as digits do in a skew-binary number. */
  private Rung<R> jumpFromAbove() {
    return height - jump.height == jump.height - jump.jump.height ? jump.jump : this;
  }
}
