package dev.reduct.explore;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells a search that the heap is full, while there is still room to say what was found. The JVM
 * gives up a soft reference that is in use only when it has nothing else to give.
 */
final class HeapReserve {
  private static final int BLOCK = 1 << 16;
  private static final long MOST_BYTES = 64L << 20;
  private static final int STATES_PER_LOOK = 64;

  private @Nullable SoftReference<byte[][]> reserve;
  private int states;

  /** Tells whether another state will fit. A search in a roomy heap reserves nothing. */
  boolean hasRoom() {
    if (reserve != null) {
      return reserve.get() != null;
    }
    if (++states % STATES_PER_LOOK == 0) {
      Runtime heap = Runtime.getRuntime();
      if (heap.totalMemory() - heap.freeMemory() > heap.maxMemory() / 2) {
        int blocks = (int) (Math.min(heap.maxMemory() / 16, MOST_BYTES) / BLOCK);
        reserve = new SoftReference<>(new byte[blocks][BLOCK]);
      }
    }
    return true;
  }
}
