package dev.reduct.meter;

import java.math.BigInteger;

/**
 * Products and quotients of integers, in pieces so short that a limit or an interrupt is noticed
 * between them. One call of {@link BigInteger#multiply} can take an hour.
 */
public final class LongArithmetic {
  /** Operands of this many bits take a few hundredths of a second. */
  private static final int BITS_AT_ONCE = 1 << 19;

  /** The quotient and remainder of a division. */
  public record Division(BigInteger quotient, BigInteger remainder) {}

  private LongArithmetic() {}

  /** Karatsuba's method, on top of the library's own. */
  public static BigInteger multiply(BigInteger m, BigInteger n, Meter meter) {
    if (m.bitLength() < n.bitLength()) {
      return multiply(n, m, meter);
    }
    if (isQuick(m, n)) {
      return m.multiply(n);
    }
    meter.poll();
    int half = m.bitLength() / 2;
    BigInteger m1 = m.shiftRight(half);
    BigInteger m0 = lowBits(m, half);
    if (n.bitLength() <= half) {
      return multiply(m1, n, meter).shiftLeft(half).add(multiply(m0, n, meter));
    }
    BigInteger n1 = n.shiftRight(half);
    BigInteger n0 = lowBits(n, half);
    BigInteger high = multiply(m1, n1, meter);
    BigInteger low = multiply(m0, n0, meter);
    BigInteger middle = multiply(m1.add(m0), n1.add(n0), meter).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  /** Divides {@code m} by {@code n}, which is not 0, towards zero. After Burnikel and Ziegler. */
  public static Division divide(BigInteger m, BigInteger n, Meter meter) {
    int quotientBits = m.bitLength() - n.bitLength();
    if (quotientBits < Long.SIZE || isQuick(m, n)) {
      BigInteger[] both = m.divideAndRemainder(n);
      return new Division(both[0], both[1]);
    }
    if (m.signum() < 0 || n.signum() < 0) {
      Division sizes = divide(m.abs(), n.abs(), meter);
      return new Division(
          m.signum() == n.signum() ? sizes.quotient() : sizes.quotient().negate(),
          m.signum() < 0 ? sizes.remainder().negate() : sizes.remainder());
    }
    meter.poll();
    int idleBits = n.bitLength() - quotientBits - 2;
    return idleBits > quotientBits / 2
        ? byLeadingBits(m, n, idleBits, meter)
        : byHalves(m, n, quotientBits / 2, meter);
  }

  /** The low bits of a long divisor change a short quotient by one at the most. */
  private static Division byLeadingBits(BigInteger m, BigInteger n, int dropped, Meter meter) {
    BigInteger quotient = divide(m.shiftRight(dropped), n.shiftRight(dropped), meter).quotient();
    BigInteger remainder = m.subtract(multiply(quotient, n, meter));
    return remainder.signum() >= 0
        ? new Division(quotient, remainder)
        : new Division(quotient.subtract(BigInteger.ONE), remainder.add(n));
  }

  /** Long division with two digits, of which the lower has {@code bits} bits. */
  private static Division byHalves(BigInteger m, BigInteger n, int bits, Meter meter) {
    Division high = divide(m.shiftRight(bits), n, meter);
    Division low = divide(high.remainder().shiftLeft(bits).add(lowBits(m, bits)), n, meter);
    return new Division(high.quotient().shiftLeft(bits).add(low.quotient()), low.remainder());
  }

  private static boolean isQuick(BigInteger longer, BigInteger shorter) {
    return longer.bitLength() <= BITS_AT_ONCE || shorter.bitLength() <= Long.SIZE;
  }

  private static BigInteger lowBits(BigInteger n, int count) {
    return n.subtract(n.shiftRight(count).shiftLeft(count));
  }
}
