package dev.reduct.core.engine.reduce;

import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.FloatLitNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.meter.Meter;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The built-in operators on literals: the right sides of E-PrimV. */
public final class Primitives {
  public static final Term TRUE = Term.BoolLit.of(true);
  public static final Term FALSE = Term.BoolLit.of(false);

  private Primitives() {}

  /** Tells whether only the left side of {@code operator} is an operand. */
  public static boolean isShortCircuit(Operator operator) {
    return operator == Operator.AND || operator == Operator.OR;
  }

  /**
   * Returns what {@code left operator right} steps to; null if it is stuck. The sides are values,
   * except the right one of a short-circuit operator. Long digits and strings are charged to {@code
   * meter} before they are made.
   */
  public static @Nullable Term apply(Operator operator, Term left, Term right, Meter meter) {
    if (left instanceof NatLitNode m && right instanceof NatLitNode n) {
      return m.small() >= 0 && n.small() >= 0
          ? onWords(operator, m.small(), n.small(), meter)
          : onNumbers(operator, m.value(), n.value(), meter);
    }
    if (left instanceof BoolLitNode b) {
      return onBoolean(operator, b.value(), right);
    }
    if (left instanceof Term.StringLit s && right instanceof Term.StringLit t) {
      return onStrings(operator, s.value(), t.value(), meter);
    }
    if (left instanceof FloatLitNode x && right instanceof FloatLitNode y) {
      return operator == Operator.TIMES_FLOAT ? Term.FloatLit.of(x.value() * y.value()) : null;
    }
    return null;
  }

  private static @Nullable Term onWords(Operator operator, long m, long n, Meter meter) {
    if (overflows(operator, m, n)) {
      return onNumbers(operator, BigInteger.valueOf(m), BigInteger.valueOf(n), meter);
    }
    return switch (operator) {
      case PLUS -> Term.NatLit.of(m + n);
      case MINUS -> Term.NatLit.of(Math.max(0, m - n));
      case TIMES -> Term.NatLit.of(m * n);
      case DIVIDE -> Term.NatLit.of(n == 0 ? 0 : m / n);
      case REMAINDER -> Term.NatLit.of(n == 0 ? m : m % n);
      case EQUAL -> truth(m == n);
      case LESS -> truth(m < n);
      case AT_MOST -> truth(m <= n);
      case CONCAT, AND, OR, TIMES_FLOAT, HOST_CALL -> null;
    };
  }

  private static boolean overflows(Operator operator, long m, long n) {
    return (operator == Operator.PLUS && m + n < 0)
        || (operator == Operator.TIMES && (Math.multiplyHigh(m, n) != 0 || m * n < 0));
  }

  private static @Nullable Term onNumbers(
      Operator operator, BigInteger m, BigInteger n, Meter meter) {
    return switch (operator) {
      case PLUS -> Term.NatLit.of(Naturals.plus(m, n, meter));
      case MINUS -> Term.NatLit.of(Naturals.minus(m, n, meter));
      case TIMES -> Term.NatLit.of(Naturals.times(m, n, meter));
      case DIVIDE -> Term.NatLit.of(Naturals.divide(m, n, meter));
      case REMAINDER -> Term.NatLit.of(Naturals.remainder(m, n, meter));
      case EQUAL -> truth(m.equals(n));
      case LESS -> truth(m.compareTo(n) < 0);
      case AT_MOST -> truth(m.compareTo(n) <= 0);
      case CONCAT, AND, OR, TIMES_FLOAT, HOST_CALL -> null;
    };
  }

  private static @Nullable Term onBoolean(Operator operator, boolean left, Term right) {
    return switch (operator) {
      case AND -> left ? right : FALSE;
      case OR -> left ? TRUE : right;
      case EQUAL -> right instanceof BoolLitNode other ? truth(left == other.value()) : null;
      default -> null;
    };
  }

  private static @Nullable Term onStrings(Operator operator, String s, String t, Meter meter) {
    if (operator == Operator.CONCAT) {
      return Term.StringLit.of(meter.concat(s, t));
    }
    return operator == Operator.EQUAL ? truth(s.equals(t)) : null;
  }

  private static Term truth(boolean value) {
    return value ? TRUE : FALSE;
  }
}
