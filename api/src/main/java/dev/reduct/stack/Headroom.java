package dev.reduct.stack;

import org.jspecify.annotations.Nullable;

/**
 * Keeps a full heap from hanging a deep job. To park or wake a virtual thread takes memory, and a
 * JVM that has none waits for it, for ever if the job itself holds the heap.
 *
 * <p>So a job that grows in a nearly full heap holds a block, and replaces it as it grows. That
 * leaves the old block's room free, or else throws {@link OutOfMemoryError} at a safe place. A job
 * that fails lets its block go, so that its threads can wake and end.
 */
final class Headroom {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** A collector frees whole regions, each of 1 MB or of up to a thousandth of the heap. */
  private static final int BLOCK = Math.clamp(HEAP / 256, 3 << 20, 64 << 20);

  private static final long FULL = HEAP - 2L * BLOCK;

  /** A collector may give up well before the heap is full. */
  private static final long NEARLY_FULL = FULL - HEAP / 8;

  private byte @Nullable [] block;
  private long leastUsedSinceTrial = Long.MAX_VALUE;

  /** Makes sure of the room to pass from one thread to another. */
  void secure() {
    long used = used();
    leastUsedSinceTrial = Math.min(leastUsedSinceTrial, used);
    boolean hasGrown = used - leastUsedSinceTrial > BLOCK / 3;
    if ((used > NEARLY_FULL && hasGrown) || (used > FULL && block == null)) {
      if (block == null) {
        block = new byte[BLOCK];
      }
      block = new byte[BLOCK];
      leastUsedSinceTrial = used();
    }
  }

  void release() {
    block = null;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
