package dev.reduct.core.internal;

import dev.reduct.core.Redex;
import dev.reduct.core.Strategy;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Function;

/** What the engines know of a strategy, and users need not. */
public final class Strategies {
  private static final List<Strategy> BUILT_IN = Strategy.all();

  private Strategies() {}

  /** Tells whether {@code strategy} is one of the three that stay out of binders. */
  public static boolean isWeak(Strategy strategy) {
    return strategy == Strategy.CALL_BY_VALUE
        || strategy == Strategy.CALL_BY_NAME
        || strategy == Strategy.CALL_BY_NEED;
  }

  /** Tells whether {@code strategy} is one of Reduct's that go under binders. */
  public static boolean isStrong(Strategy strategy) {
    return !isWeak(strategy) && !isChosen(strategy);
  }

  /** Tells whether {@code strategy} evaluates an argument at most once, and only if it is used. */
  public static boolean shares(Strategy strategy) {
    return strategy == Strategy.CALL_BY_NEED || strategy == Strategy.STRONG_CALL_BY_NEED;
  }

  /** Tells whether {@code strategy} is from {@link Strategy#choosing}. */
  public static boolean isChosen(Strategy strategy) {
    return !BUILT_IN.contains(strategy);
  }

  /** Returns the redex that a chosen strategy picks, or none to end the run. */
  @SuppressWarnings("unchecked") // The field has this type.
  public static Option<Redex> choose(Strategy strategy, List<Redex> redexes) {
    return ((Function<List<Redex>, Option<Redex>>) Choice.FIELD.get(strategy)).apply(redexes);
  }

  /** A released class cannot open a member to other packages without exporting it. */
  private static final class Choice {
    static final VarHandle FIELD = field();

    private static VarHandle field() {
      try {
        return MethodHandles.privateLookupIn(Strategy.class, MethodHandles.lookup())
            .findVarHandle(Strategy.class, "choice", Function.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Strategy has no field `choice`", e);
      }
    }
  }
}
