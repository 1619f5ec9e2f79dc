package dev.reduct.meter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Writes integers in decimal, in pieces so short that a limit is noticed between them. */
public final class Digits {
  private static final int AT_ONCE = 10_000;

  /** A digit takes a little more than this, so the count of digits is never too low. */
  private static final int BITS_PER_DIGIT = 3;

  private final Meter meter;
  private final StringBuilder text = new StringBuilder();

  /** The power of ten with {@code AT_ONCE << i} zeros is at position i. */
  private final List<BigInteger> powers = new ArrayList<>(List.of(BigInteger.TEN.pow(AT_ONCE)));

  private Digits(Meter meter) {
    this.meter = meter;
  }

  /** Returns {@code n.toString()}, which is counted before it is made. */
  public static String of(BigInteger n, Meter meter) {
    int most = n.bitLength() / BITS_PER_DIGIT;
    meter.allocateValue(most / Long.BYTES);
    return most <= AT_ONCE ? n.toString() : new Digits(meter).whole(n);
  }

  private String whole(BigInteger n) {
    while (2L * powers.getLast().bitLength() - 2 <= n.bitLength()) {
      powers.add(LongArithmetic.multiply(powers.getLast(), powers.getLast(), meter));
    }
    write(n.abs(), powers.size() - 1);
    return n.signum() < 0 ? "-" + text : text.toString();
  }

  /** Writes a number that is less than the square of the power at {@code level}. */
  private void write(BigInteger n, int level) {
    meter.poll();
    if (level >= 0) {
      LongArithmetic.Division halves = LongArithmetic.divide(n, powers.get(level), meter);
      write(halves.quotient(), level - 1);
      write(halves.remainder(), level - 1);
    } else if (!text.isEmpty()) {
      String digits = n.toString();
      text.append("0".repeat(AT_ONCE - digits.length())).append(digits);
    } else if (n.signum() != 0) {
      text.append(n);
    }
  }
}
