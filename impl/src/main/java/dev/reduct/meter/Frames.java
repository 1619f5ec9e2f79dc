package dev.reduct.meter;

import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes that the frames of a run's stack hold, and keeps them within the heap.
 *
 * <p>The engine reports what the call in progress has made: its copy of a body, its bindings and
 * its finished operands. A new frame takes that over, and gives it back when it is popped. A tail
 * call drops it.
 */
public final class Frames {
  /** A binding, with a number as its value. */
  public static final int BINDING = 64;

  private static final int EMPTY_FRAME = 48;
  private static final int FIRST_CAPACITY = 8;
  private static final int[] NONE = {};

  private final Meter meter;
  private final long depthBelow;
  private int[] shares = NONE;
  private int depth;
  private long inProgress;
  private long bytes;
  private long mostBytes;

  /** Starts a stack on top of {@code below}, that of the run which waits for this one. */
  Frames(Meter meter, @Nullable Frames below) {
    this.meter = meter;
    this.depthBelow = below == null ? 0 : below.depthBelow + below.depth;
    this.bytes = below == null ? 0 : below.bytes;
    this.mostBytes = bytes;
  }

  /** Notes that the call in progress holds so many more bytes. */
  public void hold(long more) {
    inProgress += more;
  }

  /** Notes that it is done with so many. */
  public void drop(long fewer) {
    inProgress = Math.max(0, inProgress - fewer);
  }

  /** Notes a call, which keeps at most so many of its caller's bytes. */
  public void call(long kept) {
    inProgress = Math.min(inProgress, kept);
  }

  public void push() {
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
    // A machine state that a user holds has frames that were pushed under another meter.
    if (depth > 0) {
      int share = shares[--depth];
      inProgress = share + Math.min(inProgress, kept);
      bytes -= weight(share);
    }
  }

  /** Returns the number of frames of the runs that wait for this one. */
  long depthBelow() {
    return depthBelow;
  }

  /** The bound on depth leaves room for a narrow frame. A wide one must leave some heap free. */
  private static long weight(int share) {
    long size = EMPTY_FRAME + (long) share;
    return size <= Meter.BYTES_PER_FRAME ? size : size + size / 2;
  }

  private void grow() {
    if (bytes > Sizes.HEAP) {
      throw new LimitReached(Limit.STACK);
    }
    meter.occupy((bytes - mostBytes) / 2);
    mostBytes = bytes;
  }
}
