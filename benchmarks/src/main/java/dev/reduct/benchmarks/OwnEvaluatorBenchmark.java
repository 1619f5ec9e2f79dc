package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Term;
import java.math.BigInteger;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** An example to copy: an evaluator of your own on Reduct's terms, measured beside Reduct's. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class OwnEvaluatorBenchmark extends Timed {
  private final Term program =
      Programs.term("(fix lambda f. lambda n. if iszero n then 0 else succ (f (pred n))) 500");
  private final Evaluator bigStep = Reduct.core().evaluator().withEngine(Engine.BIG_STEP);
  private final Evaluator fastest = Reduct.core().evaluator();

  @Setup
  public void checkThatAllAgree() {
    Programs.require(own(), bigStep());
    Programs.require(own(), fastest());
  }

  @Benchmark
  public Term own() {
    return evaluate(program);
  }

  @Benchmark
  public Term bigStep() {
    return Programs.value(bigStep, program);
  }

  @Benchmark
  public Term fastest() {
    return Programs.value(fastest, program);
  }

  /** The natural semantics of PCF, by value. */
  private static Term evaluate(Term term) {
    return switch (term) {
      case Term.App app -> apply(evaluate(app.function()), evaluate(app.argument()));
      case Term.Fix fix -> apply(evaluate(fix.operand()), fix);
      case Term.If branch ->
          evaluate(
              ((Term.BoolLit) evaluate(branch.condition())).value()
                  ? branch.thenBranch()
                  : branch.elseBranch());
      case Term.Succ succ -> Term.Succ.of(evaluate(succ.operand()));
      case Term.Pred pred ->
          Term.NatLit.of(number(pred.operand()).subtract(BigInteger.ONE).max(BigInteger.ZERO));
      case Term.IsZero test -> Term.BoolLit.of(number(test.operand()).signum() == 0);
      default -> term;
    };
  }

  private static Term apply(Term function, Term argument) {
    return evaluate(((Term.Lam) function).body().instantiate(argument));
  }

  private static BigInteger number(Term term) {
    return ((Term.NatLit) evaluate(term)).value();
  }
}
