package dev.reduct.core.engine.code;

import org.jspecify.annotations.Nullable;

/** A lambda with the values of its free variables. */
public final class Closure extends Slots {
  public final Lambda lambda;

  public Closure(
      Lambda lambda,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      Object @Nullable [] more) {
    super(first, second, third, more);
    this.lambda = lambda;
  }

  public Closure(Lambda lambda) {
    this(lambda, null, null, null, null);
  }
}
