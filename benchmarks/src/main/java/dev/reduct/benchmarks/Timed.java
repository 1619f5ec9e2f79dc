package dev.reduct.benchmarks;

import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How every benchmark is timed, unless the command line says otherwise. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {
      Timed.COLLECTOR,
      Timed.FIRST_HEAP,
      Timed.MOST_HEAP,
      Timed.TOUCHED,
      Timed.QUIET
    })
@State(Scope.Thread)
public abstract class Timed {
  // The peers that run on the JVM get the same four options.
  public static final String COLLECTOR = "-XX:+UseParallelGC";
  public static final String FIRST_HEAP = "-Xms2g";
  public static final String MOST_HEAP = "-Xmx4g";

  /** The first use of a page can cost more than the work that is timed. */
  public static final String TOUCHED = "-XX:+AlwaysPreTouch";

  /** JMH uses {@code Unsafe}, of which a new JDK would warn in every fork. */
  static final String QUIET = "-Dsun.misc.unsafe.memory.access=allow";
}
