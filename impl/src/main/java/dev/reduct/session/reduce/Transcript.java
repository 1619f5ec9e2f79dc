package dev.reduct.session.reduce;

import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.session.Observation;
import dev.reduct.session.internal.Observed;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;

/**
 * Bounds the size of an observation. Sending one long value repeatedly would reach no other limit.
 */
public final class Transcript {
  private Transcript() {}

  /** Counts an event, and returns the least length of the text with it. */
  public static long extended(long length, Observation.Event event, Meter meter) {
    long longer = length + Observed.leastLength(event);
    if (longer > Sizes.TEXT) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    meter.allocate(1);
    return longer;
  }
}
