package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.transition.Limits;
import java.time.Duration;

/** Evaluates under a strategy and limits. Every way to end is a case of one sealed type. */
public final class EvaluateWithinBounds {
  private EvaluateWithinBounds() {}

  static String report(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned r -> r.value() + " with " + r.store();
      case Outcome.Raised r -> "uncaught " + r.exception();
      case Outcome.Stuck s -> "stuck at " + s.term();
      case Outcome.Stopped s -> "reached " + s.limit();
    };
  }

  public static void main(String[] arguments) {
    Limits limits =
        Limits.DEFAULT
            .withFuel(1_000_000)
            .withTimeout(Duration.ofMinutes(1))
            .withMaxStack(100_000)
            .withMaxAllocation(50_000_000);
    Evaluator eager = Reduct.core().evaluator().withLimits(limits);
    Evaluator lazy = eager.withStrategy(Strategy.CALL_BY_NEED);
    Term ignoresALoop = term("(lambda x:Nat. !(ref 5)) (fix lambda n:Nat. n)");

    System.out.println(report(lazy.evaluate(ignoresALoop)));
    System.out.println(report(eager.evaluate(ignoresALoop)));
    System.out.println(report(eager.withEngine(Engine.MACHINE).evaluate(term("1 + raise 4"))));

    // Evaluation does not check types.
    System.out.println(report(eager.evaluate(term("pred 2 + true"))));
  }
}
