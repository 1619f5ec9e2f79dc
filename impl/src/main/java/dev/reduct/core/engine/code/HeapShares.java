package dev.reduct.core.engine.code;

import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limits;

/**
 * How a run shares out the heap. It takes at most three quarters, which is about the old generation
 * of a collector that has a fixed one.
 */
public final class HeapShares {
  /** The bytes for frames and values; and later for a result, as a value and as a term. */
  public static final long FOR_A_RUN = Sizes.HEAP / 4 * 3;

  /** The largest node is a record of four boxes; see {@link FrameSize}. */
  private static final long BYTES_PER_NODE = 160;

  private static final long MOST_FOR_NODES = Sizes.HEAP / 3;

  private HeapShares() {}

  /** Returns the bytes for frames: what is left when a bounded allocation is used up. */
  static long forFrames(Limits limits) {
    long nodes = limits.maxAllocation();
    return nodes == Limits.UNBOUNDED
        ? FOR_A_RUN
        : FOR_A_RUN - Math.min(nodes, MOST_FOR_NODES / BYTES_PER_NODE) * BYTES_PER_NODE;
  }
}
