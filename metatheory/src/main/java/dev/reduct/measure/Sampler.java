package dev.reduct.measure;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Times some work in rounds of samples, until the last three rounds agree. */
final class Sampler {
  /**
   * Running totals.
   *
   * @param compilingNanos the time of the JIT compiler, which counts a method only when it is done
   * @param kernelNanos this thread's time in the kernel, where a heap that has grown gets its pages
   * @param backgroundNanos the time of all other threads but the collector's, which shows at once
   */
  record Gauges(
      LongSupplier nanos,
      LongSupplier bytes,
      LongSupplier compilingNanos,
      LongSupplier kernelNanos,
      LongSupplier backgroundNanos) {}

  private record Round(List<Double> samples, double median, boolean wasCold, boolean wasBusy) {}

  static final int MOST_PERIODS = 8;
  private static final int ROUNDS = 3;
  private static final int SAMPLES_PER_ROUND = 20;
  private static final double TOLERANCE = 0.1;

  /** The time of a thread or a process comes in coarse ticks, so a little of it shows nothing. */
  private static final double BUSY_SHARE = 0.3;

  private final Runnable work;
  private final double roundNanos;
  private final Gauges gauges;
  private final Deque<Round> latest = new ArrayDeque<>();
  private long batch = 1;
  private long leastBytes = Long.MAX_VALUE;

  Sampler(Runnable work, Duration period, Gauges gauges) {
    this.work = work;
    this.roundNanos = (double) TimeUnit.NANOSECONDS.convert(period) / ROUNDS;
    this.gauges = gauges;
  }

  static Gauges ofJvm() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    boolean isKnown = jit != null && jit.isCompilationTimeMonitoringSupported();
    return new Gauges(
        System::nanoTime,
        threads::getTotalThreadAllocatedBytes,
        () -> isKnown ? TimeUnit.MILLISECONDS.toNanos(jit.getTotalCompilationTime()) : 0,
        () -> threads.getCurrentThreadCpuTime() - threads.getCurrentThreadUserTime(),
        () -> backgroundNanos(threads));
  }

  private static long backgroundNanos(ThreadMXBean threads) {
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long collecting =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(it -> TimeUnit.MILLISECONDS.toNanos(it.getCollectionTime()))
            .sum();
    return system.getProcessCpuTime()
        - threads.getCurrentThreadCpuTime()
        - collecting * system.getAvailableProcessors();
  }

  Cost measure() {
    long began = gauges.nanos.getAsLong();
    do {
      latest.addLast(round());
      if (latest.size() > ROUNDS) {
        latest.removeFirst();
      }
      // Times are level while HotSpot works on a method, and fall when it is done.
    } while ((!isSettled() || latest.stream().anyMatch(Round::wasBusy))
        && goesOn(began, MOST_PERIODS * ROUNDS * roundNanos));
    List<Double> samples = latest.stream().flatMap(it -> it.samples.stream()).toList();
    return new Cost(samples, leastBytes, isSettled());
  }

  private boolean isSettled() {
    DoubleSummaryStatistics medians =
        latest.stream().mapToDouble(Round::median).summaryStatistics();
    return latest.size() == ROUNDS
        && latest.stream().noneMatch(Round::wasCold)
        && medians.getMax() <= medians.getMin() * (1 + TOLERANCE);
  }

  private Round round() {
    long began = gauges.nanos.getAsLong();
    long compiledBefore = gauges.compilingNanos.getAsLong();
    long kernelBefore = gauges.kernelNanos.getAsLong();
    long backgroundBefore = gauges.backgroundNanos.getAsLong();
    List<Double> samples = new ArrayList<>();
    do {
      samples.add(sample());
    } while (goesOn(began, roundNanos));
    long nanos = gauges.nanos.getAsLong() - began;
    return new Round(
        samples,
        new Cost(samples, leastBytes, false).median(),
        gauges.compilingNanos.getAsLong() - compiledBefore > TOLERANCE * nanos
            || gauges.kernelNanos.getAsLong() - kernelBefore > BUSY_SHARE * nanos,
        gauges.backgroundNanos.getAsLong() - backgroundBefore > BUSY_SHARE * nanos);
  }

  private double sample() {
    long repetitions = batch;
    long bytesBefore = gauges.bytes.getAsLong();
    long before = gauges.nanos.getAsLong();
    for (long i = 0; i < repetitions; i++) {
      work.run();
    }
    double nanos = (double) (gauges.nanos.getAsLong() - before);
    leastBytes = Math.min(leastBytes, (gauges.bytes.getAsLong() - bytesBefore) / repetitions);
    if (2 * nanos < roundNanos / SAMPLES_PER_ROUND) {
      batch *= 2;
    }
    return nanos / repetitions;
  }

  private boolean goesOn(long began, double nanos) {
    return gauges.nanos.getAsLong() - began < nanos && !Thread.currentThread().isInterrupted();
  }
}
