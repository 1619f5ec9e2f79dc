package dev.reduct.session;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.session.internal.BinaryNode;
import dev.reduct.session.internal.ConditionalNode;
import dev.reduct.session.internal.DataVariableNode;
import dev.reduct.session.internal.LetValueNode;
import dev.reduct.session.internal.LiteralNode;
import dev.reduct.session.internal.NotNode;
import dev.reduct.session.internal.SessionSorts;
import dev.reduct.session.internal.ShowNode;
import java.math.BigInteger;
import java.util.function.Function;

/** An expression for a value. It is immutable, and {@code toString} parses back. */
public sealed interface DataExpr {
  /** The binding operations. */
  Syntax<DataExpr> SYNTAX = SessionSorts.DATA;

  /** A value. */
  sealed interface Literal extends DataExpr permits LiteralNode {
    /** Returns a {@link BigInteger}, a {@link Boolean} or a {@link String}. */
    Object value();

    /** Returns the sort of the value. */
    default DataSort sort() {
      return switch (value()) {
        case Boolean truth -> DataSort.BOOL;
        case String text -> DataSort.STRING;
        default -> DataSort.NAT;
      };
    }
  }

  /** A variable. */
  sealed interface Var extends DataExpr, Variable<DataExpr> permits DataVariableNode {}

  /** {@code not e}. */
  sealed interface Not extends DataExpr permits NotNode {
    /** Returns {@code e}. */
    DataExpr operand();
  }

  /** {@code show(e)}: a value as a string. */
  sealed interface Show extends DataExpr permits ShowNode {
    /** Returns {@code e}. */
    DataExpr operand();
  }

  /** {@code e1 op e2}. */
  sealed interface Binary extends DataExpr permits BinaryNode {
    /** Returns {@code op}. */
    DataOperator operator();

    /** Returns {@code e1}. */
    DataExpr left();

    /** Returns {@code e2}. */
    DataExpr right();
  }

  /**
   * Returns the number.
   *
   * @throws IllegalArgumentException if it is negative
   */
  static Literal of(BigInteger number) {
    if (number.signum() < 0) {
      throw new IllegalArgumentException("a Nat is not negative, but got " + number);
    }
    return new LiteralNode(number, null);
  }

  /** Does as {@link #of(BigInteger)}. */
  static Literal of(long number) {
    return of(BigInteger.valueOf(number));
  }

  /** Returns {@code true} or {@code false}. */
  static Literal of(boolean truth) {
    return new LiteralNode(truth, null);
  }

  /** Returns the string. */
  static Literal of(String text) {
    return new LiteralNode(text, null);
  }

  /** Returns {@code this op right}. */
  default DataExpr apply(DataOperator operator, DataExpr right) {
    return new BinaryNode(operator, this, right, null);
  }

  /** Returns {@code this op right}, for a number on the right. */
  default DataExpr apply(DataOperator operator, long right) {
    return apply(operator, of(right));
  }

  /** Returns {@code not this}. */
  default DataExpr negate() {
    return new NotNode(this, null);
  }

  /** Returns {@code show(this)}. */
  default DataExpr show() {
    return new ShowNode(this, null);
  }

  /** Returns {@code if this then whenTrue else whenFalse}. */
  default Proc decide(Proc whenTrue, Proc whenFalse) {
    return new ConditionalNode(this, whenTrue, whenFalse, null);
  }

  /** Returns {@code let n = this ; next}. The function runs once, at once, on a fresh variable. */
  default Proc let(String hint, Function<DataExpr, Proc> next) {
    return new LetValueNode(this, SessionSorts.bind(SessionSorts.DATA, hint, next), null);
  }
}
