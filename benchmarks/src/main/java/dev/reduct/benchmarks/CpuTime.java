package dev.reduct.benchmarks;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Reports the CPU time of one call in the best iteration, which is what the peers report. It counts
 * every thread of the JVM, the collector's too, and a busy machine disturbs it less than the clock.
 */
public final class CpuTime implements InternalProfiler {
  /** The label of the result, which is in milliseconds. */
  public static final String LABEL = "cpu";

  private Duration start = Duration.ZERO;

  @Override
  public String getDescription() {
    return "CPU time of the process";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    start = used();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    double milliseconds = used().minus(start).toNanos() / 1e6 / result.getMetadata().getAllOps();
    return List.of(new ScalarResult(LABEL, milliseconds, "ms/op", AggregationPolicy.MIN));
  }

  /** Returns the CPU time of the process so far. */
  public static Duration used() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
