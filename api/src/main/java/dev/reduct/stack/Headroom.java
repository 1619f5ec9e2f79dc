package dev.reduct.stack;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a full heap from hanging a deep job. To park or wake a virtual thread takes memory, and a
 * JVM that has none waits for it, for ever if the job itself holds the heap.
 *
 * <p>So a job in a heap that is nearly full sets two blocks aside. The collector takes one back
 * instead of failing, and to replace that throws {@link OutOfMemoryError} at a safe place. The
 * other is let go when the job fails, so that its threads can wake and end.
 */
final class Headroom {
  /** The collector frees whole regions, each of 1 MB or of up to a thousandth of the heap. */
  private static final int BLOCK =
      Math.clamp(Runtime.getRuntime().maxMemory() / 256, 2 << 20, 64 << 20);

  private SoftReference<byte @Nullable []> cushion = new SoftReference<>(null);

  private byte @Nullable [] forUnwinding;

  /** Makes sure of the room to pass from one thread to another. */
  void secure() {
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    if (free < heap.maxMemory() / 8 && cushion.get() == null) {
      if (forUnwinding == null) {
        forUnwinding = new byte[BLOCK];
      }
      cushion = new SoftReference<>(new byte[BLOCK]);
    }
  }

  void release() {
    forUnwinding = null;
    cushion.clear();
  }
}
