package dev.reduct.core.engine;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.scope.Globals;
import dev.reduct.source.Diagnostics;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to run a term that is written as text. */
public final class Runs {
  private Runs() {}

  public static Term term(String text) {
    return Reduct.core().parse(text).getOrElseThrow(Diagnostics::toException);
  }

  public static Evaluator evaluator(Strategy strategy) {
    return new CoreEvaluator(Globals.NONE, Heap.EMPTY).withStrategy(strategy);
  }

  /** Returns the engines that can follow {@code strategy}. */
  public static List<Engine> engines(Strategy strategy) {
    return Engine.all().stream().filter(engine -> engine.supports(strategy)).toList();
  }

  /** Returns those of {@link #engines} that count rules as fuel. */
  public static List<Engine> substitutingEngines(Strategy strategy) {
    return Stream.of(Engine.SMALL_STEP, Engine.BIG_STEP, Engine.MACHINE)
        .filter(engine -> engine.supports(strategy))
        .toList();
  }

  /** Returns the strategies that evaluate the parts of data. */
  public static List<Strategy> deepStrategies() {
    return Strategy.all().stream()
        .filter(it -> it != Strategy.HEAD && it != Strategy.HEAD_SPINE)
        .toList();
  }
}
