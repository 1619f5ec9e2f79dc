package dev.reduct.lex;

import java.math.BigInteger;

/** Reads numerals of any length. */
public final class Numerals {
  private static final int DIGITS_READ_DIRECTLY = 1_000;

  private Numerals() {}

  /** Returns the number. A long one is read in halves, as BigInteger's own way is quadratic. */
  public static BigInteger valueOf(String digits) {
    if (digits.length() <= DIGITS_READ_DIRECTLY) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger scale = BigInteger.TEN.pow(digits.length() - half);
    return valueOf(digits.substring(0, half)).multiply(scale).add(valueOf(digits.substring(half)));
  }
}
