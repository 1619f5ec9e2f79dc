package dev.reduct.meter;

import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import org.jspecify.annotations.Nullable;

/** Ends a pass that takes no steps, such as checking, at a timeout or an interrupt. */
public final class Watch {
  private final String work;
  private final @Nullable Span place;
  private final Meter clock;
  private long ticks;

  /** Watches {@code work}, such as "checking", for an interrupt alone. */
  public Watch(String work, @Nullable Span place) {
    this(work, place, Limits.DEFAULT);
  }

  /** Starts the clock too. Of the limits, only the time counts. */
  public Watch(String work, @Nullable Span place, Limits limits) {
    this.work = work;
    this.place = place;
    this.clock = new Meter(limits);
  }

  /** Counts a small piece of work. At a limit it throws a {@link Rejection}. */
  public void tick() {
    try {
      clock.pollAfter(ticks++);
    } catch (LimitReached reached) {
      throw Rejection.stopped(work, reached.limit(), place);
    }
  }

  public long ticks() {
    return ticks;
  }
}
