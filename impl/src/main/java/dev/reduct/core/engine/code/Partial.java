package dev.reduct.core.engine.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A closure with some of its arguments. */
public final class Partial extends Slots {
  public final Closure closure;

  /** The signature of the parameters that are still open. */
  public final int missing;

  /** Takes {@code given} arguments from {@code locals}, where they follow the closure. */
  public Partial(Object[] locals, int given) {
    super(locals, 1, given + 1);
    this.closure = (Closure) locals[0];
    this.missing = Signature.drop(closure.lambda.signature, given);
  }

  public Partial(
      Closure closure,
      int missing,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third) {
    super(first, second, third, null);
    this.closure = closure;
    this.missing = missing;
  }

  /** Returns the signature of the open parameters of a function. It gives up on other values. */
  public static int missing(Object function) {
    if (function instanceof Closure closure) {
      return closure.lambda.signature;
    }
    if (function instanceof Partial partial) {
      return partial.missing;
    }
    throw new GiveUp();
  }

  /** Returns a closure and its arguments, from a function and the {@code taken} that follow it. */
  public static Object[] spread(Object[] row, int taken) {
    if (!(row[0] instanceof Partial partial)) {
      return taken + 1 == row.length ? row : Arrays.copyOf(row, taken + 1);
    }
    Object[] locals = partial.locals(partial.given() + taken + 1);
    System.arraycopy(row, 1, locals, partial.given() + 1, taken);
    return locals;
  }

  public int given() {
    return closure.lambda.arity() - Signature.arity(missing);
  }

  /** Returns locals of the given size that start with the closure and its arguments. */
  public Object[] locals(int slots) {
    Object[] locals = new Object[slots];
    locals[0] = closure;
    for (int i = given(); i > 0; i--) {
      locals[i] = get(i - 1);
    }
    return locals;
  }
}
