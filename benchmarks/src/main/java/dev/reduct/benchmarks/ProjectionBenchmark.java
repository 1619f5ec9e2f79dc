package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Network;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Checks a number's way round a ring, with a selection at every tenth hop, and projects it
 * everywhere.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ProjectionBenchmark extends Timed {
  @Param({"1000", "10000", "100000"})
  public int communications;

  @Param({"10", "100"})
  public int locations;

  private final ChoreographyCalculus pirouette = Reduct.choreographies();
  private Choreography ring = Choreography.Unit.of();

  @Setup
  public void parse() {
    StringBuilder text = new StringBuilder("let L0.n := L0.0 in ");
    for (int hop = 0, written = 0; written < communications; hop++, written++) {
      int from = hop % locations;
      int to = (hop + 1) % locations;
      if (hop % 10 == 0) {
        text.append("L%d[GO] ~> L%d; ".formatted(from, to));
        written++;
      }
      text.append("L%d.(n + 1) ~> L%d.n;\n".formatted(from, to));
    }
    ring = pirouette.parse(text + "L0.n").get();
  }

  @Benchmark
  public Network project() {
    return pirouette.project(ring).get();
  }
}
