package dev.reduct.benchmarks;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The binding operations, on a balanced tree of applications whose leaves are x and y in turn.
 *
 * <p>The tree holds no binder, so no operation can put work off.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class BindingBenchmark extends Timed {
  private static final Name<Term> X = Name.of(Term.class, "x");
  private static final Name<Term> Y = Name.of(Term.class, "y");
  private static final Term ARGUMENT = Programs.term("lambda z. z");

  @Param({"16", "1024"})
  public int leaves;

  private Term body;
  private Term copy;
  private Binder<Term, Term> binder;

  @Setup
  public void build() {
    body = tree(leaves);
    copy = tree(leaves);
    binder = Term.SYNTAX.close(X, body);
  }

  @Benchmark
  public Object open() {
    return binder.open();
  }

  /** Closing waits for the first use of a binder, so this opens it too. */
  @Benchmark
  public Object closeAndOpen() {
    return Term.SYNTAX.close(X, body).open();
  }

  @Benchmark
  public Term instantiate() {
    return binder.instantiate(ARGUMENT);
  }

  @Benchmark
  public Term substitute() {
    return body.substitute(X, ARGUMENT);
  }

  @Benchmark
  public boolean equality() {
    return body.equals(copy);
  }

  private static Term tree(int leaves) {
    return leaves <= 2
        ? Term.Var.of(X).apply(Term.Var.of(Y))
        : tree(leaves / 2).apply(tree(leaves / 2));
  }
}
