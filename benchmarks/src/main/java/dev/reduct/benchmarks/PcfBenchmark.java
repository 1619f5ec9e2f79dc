package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The programs of {@code peers/redex/stlc.rkt}: Fibonacci by unary addition, and a term to check.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PcfBenchmark extends Timed {
  private static final int DEPTH = 10;

  /** The nodes of the checked term: seven at each fork, and a numeral at each leaf. */
  public static final int CHECKED_NODES = 7 * ((1 << DEPTH) - 1) + (1 << DEPTH);

  private static final String PLUS =
      """
      (fix lambda plus:Nat -> Nat -> Nat. lambda m:Nat. lambda k:Nat.
        if iszero m then k else plus (pred m) (succ k))""";

  static final String FIB_9 =
      """
      (fix lambda fib:Nat -> Nat. lambda k:Nat.
        if iszero k then 0 else if iszero (pred k) then 1
        else %s (fib (pred k)) (fib (pred (pred k)))) 9"""
          .formatted(PLUS);

  static final String BALANCED = balanced(DEPTH, 1);

  private final Calculus core = Reduct.core();
  private final Evaluator smallStep = core.evaluator().withEngine(Engine.SMALL_STEP);
  private final Term fibonacci = Programs.term(FIB_9);
  private final Term balanced = Programs.term(BALANCED);

  /** Returns how many steps {@link #evaluate} takes. Redex takes more, since it counts a succ. */
  public static long steps() {
    return Reduct.core().evaluator().steps(Programs.term(FIB_9)).count();
  }

  @Setup
  public void verify() {
    Programs.require(evaluate(), Term.NatLit.of(34));
  }

  @Benchmark
  public Term evaluate() {
    return Programs.value(smallStep, fibonacci);
  }

  /** Takes the same steps as {@link #evaluate}, and builds the whole term after each. */
  @Benchmark
  public void watchEveryTerm(Blackhole sink) {
    smallStep.steps(fibonacci).forEach(step -> sink.consume(step.after()));
  }

  @Benchmark
  public Type check() {
    return core.typeOf(balanced).get();
  }

  private static String balanced(int depth, int id) {
    if (depth == 0) {
      return Integer.toString(id);
    }
    return "((lambda a:Nat. if iszero a then %s else succ a) %s)"
        .formatted(balanced(depth - 1, 2 * id), balanced(depth - 1, 2 * id + 1));
  }
}
