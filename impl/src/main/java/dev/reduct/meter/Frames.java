package dev.reduct.meter;

import dev.reduct.source.internal.Sizes;
import java.util.Arrays;

/**
 * Counts the bytes that the frames of a run's stack hold, and keeps them within the heap.
 *
 * <p>The engine reports what the call in progress has made: its copy of a body, its bindings and
 * its finished operands. A new frame takes that over, and gives it back when it is popped. A tail
 * call drops it.
 *
 * <p>Counting slows a step by a third. So a run without an allocation limit starts to count only
 * when its stack gets deep or a frame gets wide: until then the stack is a small part of the heap.
 */
public final class Frames {
  /** A binding, with a number as its value. */
  public static final int BINDING = 64;

  private static final int EMPTY_FRAME = 48;
  private static final long MOST_UNCOUNTED = Sizes.HEAP >> 20;
  private static final int WIDE = 1 << 12;
  private static final int FIRST_CAPACITY = 8;
  private static final int[] NONE = {};

  private final Meter meter;
  private int[] shares = NONE;
  private boolean isCounting;
  private int depth;
  private long inProgress;
  private long bytes;
  private long mostBytes;

  Frames(Meter meter) {
    this.meter = meter;
    this.isCounting = meter.boundsAllocation() || meter.nesting() > 0;
  }

  /** Tells whether the engine must report all that it makes. */
  public boolean isCounting() {
    return isCounting;
  }

  /** Counts from now on, since the engine has met something large. */
  public void startCounting() {
    isCounting = true;
  }

  /** Notes that the call in progress holds so many more bytes. */
  public void hold(long more) {
    inProgress += more;
    if (inProgress > WIDE) {
      isCounting = true;
    }
  }

  /** Notes that it is done with so many. */
  public void drop(long fewer) {
    inProgress = Math.max(0, inProgress - fewer);
  }

  /** Notes a call, which keeps at most so many of its caller's bytes. */
  public void call(long kept) {
    inProgress = Math.min(inProgress, kept);
  }

  /** Pushes a frame, which makes the stack so high. */
  public void push(long height) {
    if (isCounting || height > MOST_UNCOUNTED) {
      pushCounted();
    }
  }

  private void pushCounted() {
    isCounting = true;
    if (depth == shares.length) {
      shares = Arrays.copyOf(shares, FIRST_CAPACITY + depth + depth / 2);
    }
    int share = (int) Math.min(inProgress, Integer.MAX_VALUE);
    shares[depth++] = share;
    inProgress = 0;
    bytes += weight(share);
    if (bytes > mostBytes) {
      grow();
    }
  }

  /** Pops a frame, whose result keeps at most so many bytes of the call that ends. */
  public void pop(long kept) {
    if (depth > 0) {
      int share = shares[--depth];
      inProgress = share + Math.min(inProgress, kept);
      bytes -= weight(share);
    }
  }

  /** Returns the share of the heap that the stack takes now. */
  long bytes() {
    return Math.max(bytes, depth * Meter.BYTES_PER_FRAME);
  }

  /** The bound on depth leaves room for a narrow frame. Wide ones must leave some heap free. */
  private static long weight(int share) {
    long size = EMPTY_FRAME + (long) share;
    return Math.max(size, 2 * size - Meter.BYTES_PER_FRAME);
  }

  private void grow() {
    meter.checkStackBytes(bytes);
    // Half, since the copies in a frame have been counted already.
    meter.occupy((bytes - mostBytes) / 2);
    mostBytes = bytes;
  }
}
