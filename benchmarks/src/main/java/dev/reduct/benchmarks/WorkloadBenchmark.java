package dev.reduct.benchmarks;

import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Whole programs of the core, checked, run and printed. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class WorkloadBenchmark extends Timed {
  /** The name, among those of the engines, for the library's own choice. */
  public static final String DEFAULT = "default";

  // The held-out programs are left to the comparison, so that no one profiles them by chance.
  @Param({
    "core-ackermann",
    "core-church-poly",
    "core-deep-recursion",
    "core-exceptions",
    "core-fib-infix",
    "core-fib-unary",
    "core-list-sort",
    "core-many-lets",
    "core-records",
    "core-ref-loop",
    "core-tak-infix",
    "tuning/continuations",
    "tuning/interpreter",
    "tuning/mutual",
    "tuning/objects",
    "tuning/pipelines",
    "tuning/streams"
  })
  public String workload;

  @Param({DEFAULT, "environment"})
  public String engine;

  private Program program;
  private RunOptions options;

  @Setup
  public void read() {
    program = Programs.program(workload + ".f");
    options =
        engine.equals(DEFAULT)
            ? RunOptions.DEFAULT
            : RunOptions.DEFAULT.withEngine(Programs.engine(engine));
    String expected = Programs.text(workload + ".out");
    Programs.require(withoutBlanks(String.join("\n", run())), withoutBlanks(expected));
  }

  @Benchmark
  public List<String> run() {
    return Programs.output(program, options);
  }

  // Some expected outputs are those of the TAPL checkers, which space their arrows differently.
  private static List<String> withoutBlanks(String output) {
    return output.replace(" ", "").lines().toList();
  }
}
