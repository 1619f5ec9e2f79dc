package dev.reduct.session.reduce;

import dev.reduct.meter.Digits;
import dev.reduct.meter.LongArithmetic;
import dev.reduct.meter.Meter;
import dev.reduct.session.DataExpr.Infix;
import java.math.BigInteger;

/** The total operations on values: {@link BigInteger}s, {@link Boolean}s and {@link String}s. */
public final class Operations {

  private Operations() {}

  public static Object apply(Infix operator, Object left, Object right, Meter meter) {
    return switch (operator) {
      case OR -> (Boolean) left || (Boolean) right;
      case AND -> (Boolean) left && (Boolean) right;
      case EQUAL -> left.equals(right);
      case UNEQUAL -> !left.equals(right);
      case CONCAT -> meter.concat((String) left, (String) right);
      case LESS -> compare(left, right) < 0;
      case AT_MOST -> compare(left, right) <= 0;
      case GREATER -> compare(left, right) > 0;
      case AT_LEAST -> compare(left, right) >= 0;
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER ->
          arithmetic(operator, (BigInteger) left, (BigInteger) right, meter);
    };
  }

  /** Returns {@code show(value)}. */
  public static String show(Object value, Meter meter) {
    return value instanceof BigInteger n ? Digits.of(n, meter) : value.toString();
  }

  private static int compare(Object left, Object right) {
    return ((BigInteger) left).compareTo((BigInteger) right);
  }

  private static BigInteger arithmetic(Infix operator, BigInteger m, BigInteger n, Meter meter) {
    long mWords = m.bitLength() / Long.SIZE;
    long nWords = n.bitLength() / Long.SIZE;
    meter.allocateValue(operator == Infix.TIMES ? mWords + nWords : Math.max(mWords, nWords));
    return switch (operator) {
      case PLUS -> m.add(n);
      case MINUS -> m.subtract(n).max(BigInteger.ZERO);
      case TIMES -> LongArithmetic.multiply(m, n, meter);
      case DIVIDE -> n.signum() == 0 ? n : LongArithmetic.divide(m, n, meter).quotient();
      case REMAINDER -> n.signum() == 0 ? m : LongArithmetic.divide(m, n, meter).remainder();
      default -> throw new IllegalArgumentException(operator + " gives no number");
    };
  }
}
