package dev.reduct.benchmarks;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.measure.EngineComparison;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The rows of an {@link EngineComparison}, each in a JVM of its own. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ContenderBenchmark extends Timed {
  private static final String NEGATIONS =
      "let two = lambda s. lambda z. s (s z) in two two two (lambda b. if b then false else true) true";

  @Param({"value/environment", "need/environment", "innermost", "my evaluator", "cek"})
  public String contender = "";

  private Supplier<?> workload = () -> "";

  @Setup
  public void choose() {
    workload =
        EngineComparison.of(Programs.term(NEGATIONS))
            .with("innermost", Strategy.choosing(List::getLast))
            .with("my evaluator", ContenderBenchmark::byName)
            .with("cek", orThrow(Reduct.shippedLanguage("cek")))
            .workload(contender);
  }

  @Benchmark
  public Object evaluate() {
    return workload.get();
  }

  private static Term byName(Term term) {
    return switch (term) {
      case Term.Let it -> byName(it.body().instantiate(it.subject()));
      case Term.App it ->
          byName(((Term.Lam) byName(it.function())).body().instantiate(it.argument()));
      case Term.If it ->
          byName(
              ((Term.BoolLit) byName(it.condition())).value() ? it.thenBranch() : it.elseBranch());
      default -> term;
    };
  }
}
