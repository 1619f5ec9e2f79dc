package dev.reduct.core.code;

import dev.reduct.meter.LongArithmetic;
import java.math.BigInteger;

/** Arithmetic on numbers that may not fit a {@code long}. Each result is paid for in advance. */
final class Naturals {
  private Naturals() {}

  static Object plus(Object m, Object n, Run run) {
    run.reserve(Math.max(words(m), words(n)) + 1);
    return compact(big(m).add(big(n)));
  }

  static Object minus(Object m, Object n, Run run) {
    run.reserve(words(m));
    return compact(big(m).subtract(big(n)).max(BigInteger.ZERO));
  }

  static Object times(Object m, Object n, Run run) {
    run.reserve(words(m) + words(n));
    return compact(LongArithmetic.multiply(big(m), big(n), run.meter()));
  }

  static Object divide(Object m, Object n, Run run) {
    run.reserve(words(m));
    return big(n).signum() == 0 ? n : compact(division(m, n, run).quotient());
  }

  static Object remainder(Object m, Object n, Run run) {
    run.reserve(Math.min(words(m), words(n)));
    return big(n).signum() == 0 ? m : compact(division(m, n, run).remainder());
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

  private static LongArithmetic.Division division(Object m, Object n, Run run) {
    return LongArithmetic.divide(big(m), big(n), run.meter());
  }

  private static long words(Object number) {
    return big(number).bitLength() / Long.SIZE + 1L;
  }

  private static Object compact(BigInteger n) {
    return n.bitLength() < Long.SIZE ? (Object) n.longValue() : n;
  }
}
