package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The normal forms of all terms of a {@code .lam} file. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class NormalFormBenchmark extends Timed {
  /** The name, among those of the engines, for {@link NormalOrder}. */
  public static final String BINDERS = "binders";

  @Param({
    "norm-nat-parity.lam",
    "norm-open-subtract.lam",
    "norm-scott-fib.lam",
    "norm-tree-fold.lam"
  })
  public String file;

  @Param({"environment"})
  public String engine;

  private List<Term> terms;
  private UnaryOperator<Term> normalizer;

  @Setup
  public void read() {
    terms = Programs.lambdaTerms(file);
    Evaluator normal = Reduct.untyped().evaluator().withStrategy(Strategy.NORMAL_ORDER);
    if (engine.equals(BINDERS)) {
      normalizer = NormalOrder::normalize;
      terms.forEach(term -> Programs.require(normalizer.apply(term), Programs.value(normal, term)));
    } else {
      Evaluator chosen = normal.withEngine(Programs.engine(engine));
      normalizer = term -> Programs.value(chosen, term);
    }
  }

  @Benchmark
  public void normalize(Blackhole sink) {
    for (Term term : terms) {
      Term normal = normalizer.apply(term);
      // Closing waits for the first use of a binder. The peers do that work, so it is timed here.
      sink.consume(normal instanceof Term.Lam lam ? lam.body().open() : normal);
    }
  }
}
