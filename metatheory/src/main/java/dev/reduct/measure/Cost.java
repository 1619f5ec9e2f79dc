package dev.reduct.measure;

import java.time.Duration;
import java.util.List;

/**
 * The time and the memory that some work takes, once it is warm.
 *
 * <p>This is a quick answer within one JVM, where earlier work can slow later work. For figures to
 * publish, use JMH.
 */
public final class Cost {
  private final double[] sortedNanos;
  private final long bytes;
  private final boolean isSettled;

  Cost(List<Double> nanos, long bytes, boolean isSettled) {
    this.sortedNanos = nanos.stream().mapToDouble(it -> it).sorted().toArray();
    this.bytes = bytes;
    this.isSettled = isSettled;
  }

  /**
   * Repeats {@code work} until its times settle, and returns the cost of the last repetitions. That
   * takes at least {@code period} and one repetition, and gives up after eight periods. Work that
   * is too short for the clock is timed in batches.
   */
  public static Cost of(Runnable work, Duration period) {
    return new Sampler(work, period, Sampler.ofJvm()).measure();
  }

  /** Returns the median time of a repetition, by the clock. */
  public Duration time() {
    return Duration.ofNanos(Math.round(median()));
  }

  /** Returns the time that a quarter of the samples beat. */
  public Duration lowerQuartile() {
    return Duration.ofNanos(Math.round(quantile(0.25)));
  }

  /** Returns the time that three quarters of the samples beat. */
  public Duration upperQuartile() {
    return Duration.ofNanos(Math.round(quantile(0.75)));
  }

  /**
   * Tells whether the medians of the last three rounds of samples were within a tenth of each
   * other, with the JIT compiler and the kernel nearly idle. If not, the work was still warming up,
   * or the machine was busy, or the period was too short for three repetitions.
   */
  public boolean isSettled() {
    return isSettled;
  }

  /** Returns the fewest bytes that the JVM allocated in a repetition, on all its threads. */
  public long bytes() {
    return bytes;
  }

  /** Returns a text such as {@code time 1.2 ms ±3%, allocated 4.1 MB}. */
  @Override
  public String toString() {
    String time = (Figures.time(median()) + " " + spread()).strip();
    return "time %s%s, allocated %s"
        .formatted(time, isSettled ? "" : " (unsettled)", Figures.bytes(bytes));
  }

  double median() {
    return quantile(0.5);
  }

  /** Returns half the distance between the quartiles, as a part of the median. */
  String spread() {
    double part = (quantile(0.75) - quantile(0.25)) / 2 / Math.max(1, median());
    return sortedNanos.length == 1 ? "" : "±" + Math.round(100 * part) + "%";
  }

  private double quantile(double part) {
    double position = part * (sortedNanos.length - 1);
    double below = sortedNanos[(int) position];
    return below + (position % 1) * (sortedNanos[(int) Math.ceil(position)] - below);
  }
}
