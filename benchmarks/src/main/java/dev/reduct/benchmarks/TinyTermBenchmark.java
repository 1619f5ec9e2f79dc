package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** What a unit test pays: one step, or one whole evaluation, of {@code (lambda x:Nat. x) 1}. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TinyTermBenchmark extends Timed {
  private final Term term = Programs.term("(lambda x:Nat. x) 1");
  private final Evaluator evaluator = Reduct.core().evaluator();

  @Benchmark
  public Term oneStep() {
    return evaluator.steps(term).findFirst().orElseThrow().after();
  }

  @Benchmark
  public Outcome evaluate() {
    return evaluator.evaluate(term);
  }
}
