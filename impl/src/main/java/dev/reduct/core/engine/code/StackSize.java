package dev.reduct.core.engine.code;

import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;

/** Counts the frames that a run has in the heap, and their bytes, against its limits. */
public final class StackSize {
  private final Meter meter;

  /** The part of the heap that frames may have. Nested runs share the heap in proportion. */
  private final double share;

  private final long mostFrames;
  private final long mostBytes;
  private long frames;
  private long bytes;

  StackSize(Meter meter) {
    this.meter = meter;
    this.share = (double) HeapShares.forFrames(meter.limits()) / Sizes.HEAP;
    this.mostFrames =
        Math.min(meter.limits().maxStack(), meter.heapForStack() / Meter.BYTES_PER_FRAME);
    this.mostBytes = (long) (meter.heapForStack() * share);
  }

  public void push(Instruction site) {
    add(1, site.frameBytes());
    check();
  }

  public void pop(Instruction site) {
    add(-1, -site.frameBytes());
  }

  public void add(long moreFrames, long moreBytes) {
    frames += moreFrames;
    bytes += moreBytes;
  }

  public void check() {
    if (frames > mostFrames || bytes > mostBytes) {
      throw new LimitReached(Limit.STACK);
    }
  }

  public long framesLeft() {
    return mostFrames - frames;
  }

  public long bytesLeft() {
    return mostBytes - bytes;
  }

  /**
   * Reports the size of this stack to the meter, before a host call that may start a nested run.
   */
  void report() {
    meter.noteStack(Math.max(frames * Meter.BYTES_PER_FRAME, (long) (bytes / share)));
  }
}
