package dev.reduct.choreography.step;

import dev.reduct.meter.LimitReached;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The heap that the locations of one run share. Each has the whole allocation limit to itself, so a
 * limit that is low enough to protect the heap from one of them also bounds their sum.
 */
public final class SharedHeap {
  private static final long BYTES_PER_NODE = 320;
  private static final long MOST_NODES = Sizes.HEAP / BYTES_PER_NODE;

  private final boolean isBounded;
  private final AtomicLong nodes = new AtomicLong();

  public SharedHeap(Limits limits) {
    this.isBounded = limits.maxAllocation() <= MOST_NODES;
  }

  void allocate(long count) {
    if (isBounded && nodes.addAndGet(count) > MOST_NODES) {
      throw new LimitReached(Limit.ALLOCATION);
    }
  }
}
