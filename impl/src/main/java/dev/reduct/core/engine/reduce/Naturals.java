package dev.reduct.core.engine.reduce;

import dev.reduct.meter.LongArithmetic;
import dev.reduct.meter.Meter;
import java.math.BigInteger;

/**
 * Arithmetic on natural numbers of any size, for every engine. Each result is charged to the meter
 * before it is made.
 */
public final class Naturals {
  private Naturals() {}

  public static BigInteger plus(BigInteger m, BigInteger n, Meter meter) {
    reserve(Math.max(m.bitLength(), n.bitLength()) + 1L, meter);
    return m.add(n);
  }

  /** Stops at 0. */
  public static BigInteger minus(BigInteger m, BigInteger n, Meter meter) {
    reserve(m.bitLength(), meter);
    return m.subtract(n).max(BigInteger.ZERO);
  }

  public static BigInteger times(BigInteger m, BigInteger n, Meter meter) {
    reserve((long) m.bitLength() + n.bitLength(), meter);
    return LongArithmetic.multiply(m, n, meter);
  }

  /** {@code m / 0} is 0. */
  public static BigInteger divide(BigInteger m, BigInteger n, Meter meter) {
    reserve(m.bitLength(), meter);
    return n.signum() == 0 ? n : LongArithmetic.divide(m, n, meter).quotient();
  }

  /** {@code m % 0} is m. The quotient is made on the way. */
  public static BigInteger remainder(BigInteger m, BigInteger n, Meter meter) {
    reserve(m.bitLength(), meter);
    return n.signum() == 0 ? m : LongArithmetic.divide(m, n, meter).remainder();
  }

  private static void reserve(long bits, Meter meter) {
    meter.allocateValue(Math.ceilDiv(bits, Long.SIZE));
  }
}
