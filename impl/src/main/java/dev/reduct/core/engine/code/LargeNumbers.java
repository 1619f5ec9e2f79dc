package dev.reduct.core.engine.code;

import dev.reduct.core.engine.reduce.Naturals;
import java.math.BigInteger;

/** {@link Naturals} on values of a run, in which a number is a {@code Long} whenever it fits. */
final class LargeNumbers {
  private LargeNumbers() {}

  static Object plus(Object m, Object n, Run run) {
    return compact(Naturals.plus(big(m), big(n), run.meter()));
  }

  static Object minus(Object m, Object n, Run run) {
    return compact(Naturals.minus(big(m), big(n), run.meter()));
  }

  static Object times(Object m, Object n, Run run) {
    return compact(Naturals.times(big(m), big(n), run.meter()));
  }

  static Object divide(Object m, Object n, Run run) {
    return compact(Naturals.divide(big(m), big(n), run.meter()));
  }

  static Object remainder(Object m, Object n, Run run) {
    return compact(Naturals.remainder(big(m), big(n), run.meter()));
  }

  static int compare(Object m, Object n) {
    return big(m).compareTo(big(n));
  }

  static BigInteger big(Object number) {
    return switch (number) {
      case Long small -> BigInteger.valueOf(small);
      case BigInteger large -> large;
      default -> throw new GiveUp();
    };
  }

  private static Object compact(BigInteger n) {
    return n.bitLength() < Long.SIZE ? (Object) n.longValue() : n;
  }
}
