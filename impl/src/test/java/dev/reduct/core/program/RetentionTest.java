package dev.reduct.core.program;

import static dev.reduct.core.Codec.LONG;
import static dev.reduct.core.Codec.function;
import static dev.reduct.core.engine.Runs.engines;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.transition.Limits;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing of a run that has ended stays reachable from what the host still holds. */
class RetentionTest {
  private static final Codec<Function<Long, Long>> ON_NUMBERS = function(LONG, LONG);

  private final List<WeakReference<String>> made = new ArrayList<>();
  private final List<Object> held = new ArrayList<>();
  private final Calculus host =
      Reduct.core()
          .define("make", function(LONG, Codec.STRING), this::make)
          .define("keep", function(ON_NUMBERS, LONG), this::keep)
          .define("boom", ON_NUMBERS, RetentionTest::boom);

  private String make(long length) {
    String text = "a".repeat((int) length);
    made.add(new WeakReference<>(text));
    return text;
  }

  private long keep(Function<Long, Long> callback) {
    held.add(callback);
    return callback.apply(0L);
  }

  private static long boom(long n) {
    throw new AssertionError("boom " + n);
  }

  @Test
  void aKeptCallbackAnEvaluatorAStreamAndAnErrorHoldNoValueOfTheRun() {
    for (String ending : List.of("boom 0", "(fix lambda f. lambda n. f n) 0")) {
      Term program =
          term("(ref \"\" := make 9; if keep (lambda n. n) == 0 then " + ending + " else 0)");
      for (Strategy strategy : List.of(Strategy.CALL_BY_VALUE, Strategy.CALL_BY_NEED)) {
        Evaluator any =
            host.evaluator().withStrategy(strategy).withLimits(Limits.DEFAULT.withFuel(20_000));
        for (Engine engine : engines(strategy)) {
          Evaluator evaluator = any.withEngine(engine);
          hold(evaluator, () -> evaluator.evaluate(program));
        }
        Stream<Step> steps = any.steps(program);
        hold(steps, steps::count);
      }
    }

    System.gc();

    assertThat(made).hasSize(20).allMatch(text -> text.refersTo(null));
    assertThat(held).hasSize(3 * made.size());
  }

  private void hold(Object source, Supplier<Object> run) {
    held.add(source);
    try {
      held.add(run.get());
    } catch (AssertionError thrown) {
      held.add(thrown);
    }
  }
}
