package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.BoolLitNode;
import dev.reduct.cell.internal.IntLitNode;
import dev.reduct.cell.internal.StringLitNode;
import dev.reduct.meter.Digits;
import dev.reduct.meter.LongArithmetic;
import dev.reduct.meter.Meter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The rule {@code Prim}: an operator on values gives its result. */
final class Primitives {

  private Primitives() {}

  static CellProc apply(CellProc.Unary unary, Meter meter) {
    CellProc operand = unary.operand();
    Span span = PlacedNode.spanOf(unary);
    return switch (unary.operator()) {
      case MINUS -> new IntLitNode(integer(operand, unary).negate(), span);
      case NOT -> new BoolLitNode(!truth(operand, unary), span);
      case SHOW -> new StringLitNode(Digits.of(integer(operand, unary), meter), span);
    };
  }

  static CellProc apply(CellProc.Binary binary, Meter meter) {
    Span span = PlacedNode.spanOf(binary);
    return switch (binary.operator()) {
      case EQUAL -> new BoolLitNode(equal(binary.left(), binary.right()), span);
      case UNEQUAL -> new BoolLitNode(!equal(binary.left(), binary.right()), span);
      case LESS -> new BoolLitNode(compare(binary) < 0, span);
      case AT_MOST -> new BoolLitNode(compare(binary) <= 0, span);
      case GREATER -> new BoolLitNode(compare(binary) > 0, span);
      case AT_LEAST -> new BoolLitNode(compare(binary) >= 0, span);
      case PLUS -> arithmetic(binary, BigInteger::add, meter);
      case MINUS -> arithmetic(binary, BigInteger::subtract, meter);
      case TIMES -> arithmetic(binary, (m, n) -> LongArithmetic.multiply(m, n, meter), meter);
      case DIVIDE ->
          arithmetic(
              binary,
              (m, n) -> LongArithmetic.divide(m, divisor(n, binary), meter).quotient(),
              meter);
      case REMAINDER ->
          arithmetic(
              binary,
              (m, n) -> LongArithmetic.divide(m, divisor(n, binary), meter).remainder(),
              meter);
      case CONCAT -> {
        String left = text(binary.left(), binary);
        String right = text(binary.right(), binary);
        yield new StringLitNode(meter.concat(left, right), span);
      }
    };
  }

  static boolean truth(CellProc value, CellProc user) {
    if (value instanceof CellProc.BoolLit literal) {
      return literal.value();
    }
    throw RunErrors.wrongOperand(user, value, "true or false");
  }

  private static BigInteger integer(CellProc value, CellProc user) {
    if (value instanceof CellProc.IntLit literal) {
      return literal.value();
    }
    throw RunErrors.wrongOperand(user, value, "an integer");
  }

  private static String text(CellProc value, CellProc user) {
    if (value instanceof CellProc.StringLit literal) {
      return literal.value();
    }
    throw RunErrors.wrongOperand(user, value, "a string");
  }

  private static int compare(CellProc.Binary binary) {
    return integer(binary.left(), binary).compareTo(integer(binary.right(), binary));
  }

  private static CellProc arithmetic(
      CellProc.Binary binary, BinaryOperator<BigInteger> operation, Meter meter) {
    BigInteger left = integer(binary.left(), binary);
    BigInteger right = integer(binary.right(), binary);
    meter.allocateValue(((long) left.bitLength() + right.bitLength()) / Long.SIZE);
    return new IntLitNode(operation.apply(left, right), PlacedNode.spanOf(binary));
  }

  private static BigInteger divisor(BigInteger number, CellProc.Binary division) {
    if (number.signum() == 0) {
      throw RunErrors.divisionByZero(division);
    }
    return number;
  }

  /** Compares by structure. A function equals nothing, not even itself. */
  private static boolean equal(CellProc left, CellProc right) {
    if (!(left instanceof CellProc.Tuple)) {
      return !(left instanceof CellProc.Lam) && left.equals(right);
    }
    return left.equals(right) && !holdsFunction(left);
  }

  private static boolean holdsFunction(CellProc value) {
    Set<CellProc> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<CellProc> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty() && !(pending.peek() instanceof CellProc.Lam)) {
      if (pending.pop() instanceof CellProc.Tuple tuple && seen.add(tuple)) {
        pending.addAll(tuple.items());
      }
    }
    return !pending.isEmpty();
  }
}
