package dev.reduct.core.internal;

import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Verb;
import org.jspecify.annotations.Nullable;

/** Which verbs, strategies and engines go together in each dialect. */
public final class Objections {
  private Objections() {}

  /** Returns the strategy that {@code options} choose or imply. */
  public static Strategy strategy(Dialect dialect, RunOptions options) {
    return options
        .strategy()
        .getOrElse(normalizes(dialect, options) ? Strategy.NORMAL_ORDER : Strategy.CALL_BY_VALUE);
  }

  /** Returns the first reason why the options do not go together, or null if they do. */
  public static @Nullable String first(Dialect dialect, RunOptions options) {
    Verb verb = options.verb();
    Strategy strategy = strategy(dialect, options);
    Engine engine = options.engine().getOrNull();
    if (!dialect.verbs().contains(verb)) {
      return "`%s` does not apply to %s programs".formatted(verb, dialect);
    }
    if (verb == Verb.EXPLORE && (engine != null || options.strategy().isDefined())) {
      return "`explore` follows every order of reduction, so it takes no strategy and no engine";
    }
    if (verb == Verb.NORMALIZE && dialect != Dialect.LAM && Strategies.isWeak(strategy)) {
      return "`normalize` runs in normal order or another strategy that goes under binders, not by %s"
          .formatted(strategy);
    }
    boolean isByValueOrName =
        strategy == Strategy.CALL_BY_VALUE || strategy == Strategy.CALL_BY_NAME;
    if (dialect == Dialect.LABT && !isByValueOrName) {
      return "a .labt program runs by value or by name";
    }
    if (engine != null && !engine.supports(strategy)) {
      return unsupported(engine, strategy);
    }
    if (verb == Verb.TRACE && (engine == Engine.ENVIRONMENT || engine == Engine.COMPILED)) {
      return "`trace` needs the engine `small-step`, `machine` or `big-step`";
    }
    boolean tracesSteps = verb == Verb.TRACE && (engine == null || engine == Engine.SMALL_STEP);
    boolean canCount =
        dialect != Dialect.LABT && (verb == Verb.RUN || verb == Verb.NORMALIZE || tracesSteps);
    return options.printsCounts() && !canCount
        ? "steps are counted only in a run, or a trace on `small-step`, of a .f or .lam program"
        : null;
  }

  /** Returns why {@code engine} cannot follow {@code strategy}. */
  public static String unsupported(Engine engine, Strategy strategy) {
    return Strategies.isChosen(strategy)
        ? "only the engine `small-step` follows a choice of redex"
        : "the engine `%s` runs only by value, not by the strategy `%s`"
            .formatted(engine, strategy);
  }

  private static boolean normalizes(Dialect dialect, RunOptions options) {
    return dialect == Dialect.LAM || options.verb() == Verb.NORMALIZE;
  }
}
