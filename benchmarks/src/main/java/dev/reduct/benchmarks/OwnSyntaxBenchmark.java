package dev.reduct.benchmarks;

import dev.reduct.benchmarks.OwnSyntax.Expr;
import dev.reduct.benchmarks.OwnSyntax.Fun;
import dev.reduct.core.Term;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** What {@link NormalFormBenchmark} does on binders, here on derived syntax. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class OwnSyntaxBenchmark extends Timed {
  @Param({"steps-lists.lam"})
  public String file;

  private List<Expr> expressions;

  @Setup
  public void read() {
    List<Term> terms = Programs.lambdaTerms(file);
    expressions = terms.stream().map(OwnSyntax::of).toList();
    for (int i = 0; i < terms.size(); i++) {
      Expr expected = OwnSyntax.of(NormalOrder.normalize(terms.get(i)));
      Programs.require(OwnSyntax.normalize(expressions.get(i)), expected);
    }
  }

  @Benchmark
  public void normalize(Blackhole sink) {
    for (Expr expr : expressions) {
      Expr normal = OwnSyntax.normalize(expr);
      sink.consume(normal instanceof Fun fun ? fun.body().open() : normal);
    }
  }
}
