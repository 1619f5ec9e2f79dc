package dev.reduct.core.engine.code;

/**
 * A row of parameters or arguments, as an {@code int}: a leading 1, then a bit for each, which is 1
 * for a type. So one comparison tells whether a call fits a function exactly.
 */
public final class Signature {
  public static final int EMPTY = 1;
  public static final int ONE_TERM = plus(EMPTY, false);
  public static final int MAX_ARITY = 8;

  /** The one parameter of a lazy pair, true for its left side. No application fits it. */
  public static final int SIDE = 0;

  private Signature() {}

  public static int plus(int signature, boolean isType) {
    return signature << 1 | (isType ? 1 : 0);
  }

  public static int arity(int signature) {
    return signature == SIDE ? 1 : Integer.SIZE - 1 - Integer.numberOfLeadingZeros(signature);
  }

  /** Returns the signature of the first {@code count} places. */
  public static int take(int signature, int count) {
    return signature >> (arity(signature) - count);
  }

  /** Returns how many of the arguments the parameters take. It gives up if their sorts differ. */
  public static int common(int parameters, int arguments) {
    int count = Math.min(arity(parameters), arity(arguments));
    if (take(parameters, count) != take(arguments, count)) {
      throw new GiveUp();
    }
    return count;
  }

  /** Returns the signature of all but the first {@code count} places. */
  public static int drop(int signature, int count) {
    int leadingOne = 1 << (arity(signature) - count);
    return leadingOne | (signature & (leadingOne - 1));
  }
}
