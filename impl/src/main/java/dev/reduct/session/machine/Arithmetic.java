package dev.reduct.session.machine;

import dev.reduct.meter.Meter;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataExpr.Infix;
import dev.reduct.session.internal.DataNode;
import dev.reduct.session.reduce.Operations;
import dev.reduct.stack.Depth;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operations on the runtime's values, in which a number that fits is a {@link Long}. */
final class Arithmetic {
  final Depth depth = new Depth();
  private final Meter meter;

  Arithmetic(Meter meter) {
    this.meter = meter;
  }

  static Object compact(Object exact) {
    return exact instanceof BigInteger n && n.bitLength() < Long.SIZE ? n.longValue() : exact;
  }

  static DataExpr.Literal literal(Object value) {
    return DataNode.literal(exact(value), null);
  }

  Object apply(Infix operator, Object left, Object right) {
    if (left instanceof Long m && right instanceof Long n) {
      Object result = small(operator, m, n);
      if (result != null) {
        return result;
      }
    }
    return compact(Operations.apply(operator, exact(left), exact(right), meter));
  }

  String show(Object value) {
    return Operations.show(value, meter);
  }

  /** Returns the result, unless it overflows. */
  private static @Nullable Object small(Infix operator, long m, long n) {
    return switch (operator) {
      case EQUAL -> m == n;
      case UNEQUAL -> m != n;
      case LESS -> m < n;
      case AT_MOST -> m <= n;
      case GREATER -> m > n;
      case AT_LEAST -> m >= n;
      case PLUS -> m + n >= 0 ? Long.valueOf(m + n) : null;
      case MINUS -> Math.max(0, m - n);
      case TIMES -> Math.multiplyHigh(m, n) == 0 && m * n >= 0 ? Long.valueOf(m * n) : null;
      case DIVIDE -> n == 0 ? 0 : m / n;
      case REMAINDER -> n == 0 ? m : m % n;
      case OR, AND, CONCAT -> null;
    };
  }

  private static Object exact(Object value) {
    return value instanceof Long n ? BigInteger.valueOf(n) : value;
  }
}
