package dev.reduct.binding.internal;

import org.jspecify.annotations.Nullable;

/**
 * Myers's random-access stack: a list in which each rung can also jump ahead, so that a push takes
 * constant time and a lookup logarithmic time.
 */
final class Ladder {
  static final Ladder GROUND = new Ladder();

  private final @Nullable Object argument;
  private final Ladder below;
  private final Ladder jump;
  private final int height;

  private Ladder() {
    this.argument = null;
    this.below = this;
    this.jump = this;
    this.height = 0;
  }

  private Ladder(Object argument, Ladder below) {
    Ladder ahead = below.jump;
    boolean equalStrides = below.height - ahead.height == ahead.height - ahead.jump.height;
    this.argument = argument;
    this.below = below;
    this.jump = equalStrides ? ahead.jump : below;
    this.height = below.height + 1;
  }

  /** Returns what this rung holds; null for the ground. */
  @Nullable Object argument() {
    return argument;
  }

  /** Returns a rung for {@code next}, with this one under it. */
  Ladder under(Object next) {
    return new Ladder(next, this);
  }

  /** Returns the rung that is so many lower, or the ground. */
  Ladder down(int rungs) {
    int wanted = Math.max(0, height - rungs);
    Ladder rung = this;
    while (rung.height != wanted) {
      rung = rung.jump.height >= wanted ? rung.jump : rung.below;
    }
    return rung;
  }
}
