package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellStep;
import dev.reduct.dsl.Cells;
import dev.reduct.transition.Limits;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A step of a run among idle cells and waiting messages. A counter calls itself through two
 * membranes; read {@code nanosPerStep}, which is CPU time and leaves out the time to set the idle
 * things up.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 15)
public class CellRunBenchmark extends Timed {
  private static final long STEPS = 10_000_000;

  /**
   * How many cells are idle. Three times as many messages wait: for a cell, a join and a reaction.
   */
  @Param({"100", "100000"})
  public int idle;

  private CellProgram program = CellProgram.of(Cells.INERT);

  /**
   * Times the second half of each run, by when the idle things are at rest and have been tenured.
   */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class StepClock implements Consumer<CellStep> {
    private long seen;
    private long start;
    private long nanos;
    private long timedSteps;

    @Setup(Level.Iteration)
    public void reset() {
      nanos = 0;
      timedSteps = 0;
    }

    /** JMH would add this up over several iterations, so there is one long one. */
    public double nanosPerStep() {
      return (double) nanos / (double) timedSteps;
    }

    @Override
    public void accept(CellStep step) {
      seen = (seen + 1) % STEPS;
      if (seen == STEPS / 2) {
        start = CpuTime.used().toNanos();
      } else if (seen == 0) {
        nanos += CpuTime.used().toNanos() - start;
        timedSteps += STEPS / 2;
      }
    }
  }

  @Setup
  public void build() {
    StringBuilder text =
        new StringBuilder(
            """
            a({ i m = m (); o m = m () })[{ tick n = b.tock (n + 1) }] | a.tick 0
            | b({ tock n = a.tick n })[] | { half x | other = nil }
            """);
    for (int i = 0; i < idle; i++) {
      text.append(
          "| c%d({ tick n = nil })[] | nowhere.tick %d | half %d | tick %d".formatted(i, i, i, i));
    }
    program = CellProgram.of(Cells.cellProc(text.toString()));
  }

  @Benchmark
  public long tenMillionSteps(StepClock clock) {
    return Reduct.cells().trace(program, Limits.DEFAULT.withFuel(STEPS), clock).get().stepCount();
  }
}
