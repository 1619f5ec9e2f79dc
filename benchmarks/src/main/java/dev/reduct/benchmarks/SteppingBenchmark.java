package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The engines that substitute, by value, on a closed lambda term. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class SteppingBenchmark extends Timed {
  @Param({"steps-nat.lam", "steps-tree.lam", "steps-scott.lam", "steps-lists.lam"})
  public String file;

  @Param({"small-step", "machine", "big-step"})
  public String engine;

  private Term term;
  private Evaluator evaluator;

  @Setup
  public void read() {
    term = Programs.lambdaTerms(file).getFirst();
    evaluator = Reduct.untyped().evaluator().withEngine(Programs.engine(engine));
    Programs.require(evaluate(), Programs.term("lambda t. lambda f. t"));
  }

  @Benchmark
  public Term evaluate() {
    return Programs.value(evaluator, term);
  }
}
