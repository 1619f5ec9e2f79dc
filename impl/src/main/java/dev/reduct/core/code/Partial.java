package dev.reduct.core.code;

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
      Closure closure, int missing, Object first, @Nullable Object second, @Nullable Object third) {
    super(first, second, third, null);
    this.closure = closure;
    this.missing = missing;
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
