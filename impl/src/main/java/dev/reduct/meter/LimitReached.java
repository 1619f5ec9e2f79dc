package dev.reduct.meter;

import dev.reduct.transition.Limit;

/** Ends a run at a limit. The engine's entry point turns it into an outcome. */
public final class LimitReached extends RuntimeException {
  private final transient Limit limit;

  public LimitReached(Limit limit) {
    super(null, null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
