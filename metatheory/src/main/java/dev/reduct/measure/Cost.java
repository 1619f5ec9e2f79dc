package dev.reduct.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * The time and the memory that some work takes, once it is warm.
 *
 * <p>This is a quick answer within one JVM, where earlier work can slow later work. For figures to
 * publish, use JMH.
 */
public final class Cost {
  private final Duration time;
  private final long bytes;

  private Cost(Duration time, long bytes) {
    this.time = time;
    this.bytes = bytes;
  }

  /** Repeats {@code work} for about {@code period}, at least once, and returns the least cost. */
  public static Cost of(Runnable work, Duration period) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long leastNanos = Long.MAX_VALUE;
    long leastBytes = Long.MAX_VALUE;
    long began = System.nanoTime();
    do {
      long bytesBefore = threads.getTotalThreadAllocatedBytes();
      long before = System.nanoTime();
      work.run();
      leastNanos = Math.min(leastNanos, System.nanoTime() - before);
      leastBytes = Math.min(leastBytes, threads.getTotalThreadAllocatedBytes() - bytesBefore);
    } while (Duration.ofNanos(System.nanoTime() - began).compareTo(period) < 0
        && !Thread.currentThread().isInterrupted());
    return new Cost(Duration.ofNanos(leastNanos), leastBytes);
  }

  /** Returns the time of the fastest repetition, by the clock. */
  public Duration time() {
    return time;
  }

  /** Returns the fewest bytes that the JVM allocated in a repetition, on all its threads. */
  public long bytes() {
    return bytes;
  }

  @Override
  public String toString() {
    return time + ", " + bytes + " bytes";
  }
}
