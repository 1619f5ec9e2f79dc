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
    if (normalizes(dialect, options) && strategy != Strategy.NORMAL_ORDER) {
      String subject = dialect == Dialect.LAM ? "a .lam program" : "`normalize`";
      return "%s runs in normal order, not by %s".formatted(subject, strategy);
    }
    boolean isByValueOrName =
        strategy == Strategy.CALL_BY_VALUE || strategy == Strategy.CALL_BY_NAME;
    if (dialect == Dialect.LABT && !isByValueOrName) {
      return "a .labt program runs by value or by name";
    }
    if (engine != null && !engine.supports(strategy)) {
      return "the engine `%s` runs only by value".formatted(engine);
    }
    if (verb == Verb.TRACE && strategy == Strategy.CALL_BY_NEED) {
      return "`trace` cannot show the sharing of call by need; try the strategy `name`";
    }
    boolean takesSteps = engine == null || engine == Engine.SMALL_STEP || engine == Engine.MACHINE;
    if (verb == Verb.TRACE && !takesSteps) {
      return "`trace` needs the engine `small-step` or `machine`";
    }
    return null;
  }

  private static boolean normalizes(Dialect dialect, RunOptions options) {
    return dialect == Dialect.LAM || options.verb() == Verb.NORMALIZE;
  }
}
