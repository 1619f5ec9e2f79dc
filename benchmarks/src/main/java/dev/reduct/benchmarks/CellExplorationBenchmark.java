package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProgram;
import dev.reduct.dsl.Cells;
import dev.reduct.transition.Limits;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The first 1,000,000 states of six dining philosophers, in a heap of 2 GB. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {Timed.COLLECTOR, Timed.FIRST_HEAP, "-Xmx2g", Timed.QUIET})
@State(Scope.Thread)
public class CellExplorationBenchmark {
  private final CellProgram philosophers =
      Cells.cellProgram(
          """
          output ate;
          name f1, f2, f3, f4, f5, f6 : cell, take : (unit -> {}) -> {}, free : unit -> {};
          def Fork(f) = f({ take k | free = k() } | free ())[];
          def Seat(n, left, right) =
            Fork(left) | left.take \\. right.take \\. ate n | left.free () | right.free ();
          Seat(1, f1, f2) | Seat(2, f2, f3) | Seat(3, f3, f4) | Seat(4, f4, f5) | Seat(5, f5, f6)
          | Seat(6, f6, f1)
          """);

  /**
   * What JMH prints beside the time. The seconds are CPU time, and the bytes those that the graph
   * keeps alive.
   */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Rates {
    public double statesPerSecond;
    public double bytesPerState;
  }

  @Benchmark
  public CellExploration millionStates(Rates rates) {
    long before = liveBytes();
    long start = CpuTime.used().toNanos();
    CellExploration exploration = Reduct.cells().explore(philosophers, Limits.DEFAULT).get();
    double states = exploration.graph().states().size();
    rates.statesPerSecond = states * 1e9 / (double) (CpuTime.used().toNanos() - start);
    rates.bytesPerState = (double) (liveBytes() - before) / states;
    return exploration;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
