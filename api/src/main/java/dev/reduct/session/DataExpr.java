package dev.reduct.session;

import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.BinaryNode;
import dev.reduct.session.internal.BoolLitNode;
import dev.reduct.session.internal.DataNode;
import dev.reduct.session.internal.DataVariableNode;
import dev.reduct.session.internal.NatLitNode;
import dev.reduct.session.internal.NotNode;
import dev.reduct.session.internal.SessionSorts;
import dev.reduct.session.internal.ShowNode;
import dev.reduct.session.internal.StringLitNode;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * An expression for a value. It is immutable, and {@code toString} parses back unless a string
 * holds a carriage return, which has no escape.
 */
@Nodes(base = DataNode.class)
public sealed interface DataExpr {
  /** The binding operations. */
  Syntax<DataExpr> SYNTAX = SessionSorts.DATA;

  /** A value. */
  sealed interface Literal extends DataExpr {
    /** Returns a {@link BigInteger}, a {@link Boolean} or a {@link String}. */
    Object value();

    /** Returns the sort of the value. */
    default DataSort sort() {
      return switch (this) {
        case NatLit number -> DataSort.NAT;
        case BoolLit truth -> DataSort.BOOL;
        case StringLit text -> DataSort.STRING;
      };
    }
  }

  /** A natural number of any size. */
  sealed interface NatLit extends Literal permits NatLitNode {
    @Override
    BigInteger value();
  }

  /** {@code true} or {@code false}. */
  sealed interface BoolLit extends Literal permits BoolLitNode {
    @Override
    Boolean value();
  }

  /** A string. */
  sealed interface StringLit extends Literal permits StringLitNode {
    @Override
    String value();
  }

  /** A variable. */
  @Nodes(named = "DataVariableNode")
  sealed interface Var extends DataExpr, Variable<DataExpr> permits DataVariableNode {
    /** Returns the variable with this name. */
    static Var of(Name<DataExpr> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** {@code not e}. */
  sealed interface Not extends DataExpr permits NotNode {
    /** Builds it from its parts. */
    static Not of(DataExpr operand) {
      return new NotNode(operand, null);
    }

    /** Returns {@code e}. */
    DataExpr operand();
  }

  /** {@code show(e)}: a value as a string. */
  sealed interface Show extends DataExpr permits ShowNode {
    /** Builds it from its parts. */
    static Show of(DataExpr operand) {
      return new ShowNode(operand, null);
    }

    /** Returns {@code e}. */
    DataExpr operand();
  }

  /** {@code e1 op e2}. */
  sealed interface Binary extends DataExpr permits BinaryNode {
    /** Returns {@code left operator right}. */
    static Binary of(Infix operator, DataExpr left, DataExpr right) {
      return new BinaryNode(operator, left, right, null);
    }

    /** Returns {@code op}. */
    Infix operator();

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
    return DataNode.literal(number, null);
  }

  /** Does as {@link #of(BigInteger)}. */
  static Literal of(long number) {
    return of(BigInteger.valueOf(number));
  }

  /** Returns {@code true} or {@code false}. */
  static Literal of(boolean truth) {
    return DataNode.literal(truth, null);
  }

  /** Returns the string. */
  static Literal of(String text) {
    return DataNode.literal(text, null);
  }

  /** Returns {@code this + other}. */
  default DataExpr plus(DataExpr other) {
    return Binary.of(Infix.PLUS, this, other);
  }

  /** Returns {@code this + other}. */
  default DataExpr plus(long other) {
    return plus(of(other));
  }

  /** Returns {@code this - other}. */
  default DataExpr minus(DataExpr other) {
    return Binary.of(Infix.MINUS, this, other);
  }

  /** Returns {@code this - other}. */
  default DataExpr minus(long other) {
    return minus(of(other));
  }

  /** Returns {@code this * other}. */
  default DataExpr times(DataExpr other) {
    return Binary.of(Infix.TIMES, this, other);
  }

  /** Returns {@code this * other}. */
  default DataExpr times(long other) {
    return times(of(other));
  }

  /** Returns {@code this / other}. */
  default DataExpr dividedBy(DataExpr other) {
    return Binary.of(Infix.DIVIDE, this, other);
  }

  /** Returns {@code this / other}. */
  default DataExpr dividedBy(long other) {
    return dividedBy(of(other));
  }

  /** Returns {@code this mod other}. */
  default DataExpr remainder(DataExpr other) {
    return Binary.of(Infix.REMAINDER, this, other);
  }

  /** Returns {@code this mod other}. */
  default DataExpr remainder(long other) {
    return remainder(of(other));
  }

  /** Returns {@code this < other}. */
  default DataExpr lessThan(DataExpr other) {
    return Binary.of(Infix.LESS, this, other);
  }

  /** Returns {@code this < other}. */
  default DataExpr lessThan(long other) {
    return lessThan(of(other));
  }

  /** Returns {@code this <= other}. */
  default DataExpr atMost(DataExpr other) {
    return Binary.of(Infix.AT_MOST, this, other);
  }

  /** Returns {@code this <= other}. */
  default DataExpr atMost(long other) {
    return atMost(of(other));
  }

  /** Returns {@code this > other}. */
  default DataExpr greaterThan(DataExpr other) {
    return Binary.of(Infix.GREATER, this, other);
  }

  /** Returns {@code this > other}. */
  default DataExpr greaterThan(long other) {
    return greaterThan(of(other));
  }

  /** Returns {@code this >= other}. */
  default DataExpr atLeast(DataExpr other) {
    return Binary.of(Infix.AT_LEAST, this, other);
  }

  /** Returns {@code this >= other}. */
  default DataExpr atLeast(long other) {
    return atLeast(of(other));
  }

  /** Returns {@code this == other}. */
  default DataExpr equalTo(DataExpr other) {
    return Binary.of(Infix.EQUAL, this, other);
  }

  /** Returns {@code this == other}. */
  default DataExpr equalTo(long other) {
    return equalTo(of(other));
  }

  /** Returns {@code this != other}. */
  default DataExpr differentFrom(DataExpr other) {
    return Binary.of(Infix.UNEQUAL, this, other);
  }

  /** Returns {@code this != other}. */
  default DataExpr differentFrom(long other) {
    return differentFrom(of(other));
  }

  /** Returns {@code this ++ other}. */
  default DataExpr concat(DataExpr other) {
    return Binary.of(Infix.CONCAT, this, other);
  }

  /** Returns {@code this && other}. */
  default DataExpr and(DataExpr other) {
    return Binary.of(Infix.AND, this, other);
  }

  /** Returns {@code this || other}. */
  default DataExpr or(DataExpr other) {
    return Binary.of(Infix.OR, this, other);
  }

  /** Returns {@code not this}. */
  default DataExpr negate() {
    return Not.of(this);
  }

  /** Returns {@code show(this)}. */
  default DataExpr show() {
    return Show.of(this);
  }

  /** Returns {@code if this then thenBranch else elseBranch}. */
  default Proc decide(Proc thenBranch, Proc elseBranch) {
    return Proc.If.of(this, thenBranch, elseBranch);
  }

  /** Returns {@code let n = this ; next}. The function runs once, at once, on a fresh variable. */
  default Proc let(String hint, Function<DataExpr, Proc> next) {
    return Proc.Let.of(this, Lambdas.bind(SYNTAX, hint, next));
  }

  /** A binary operation on values. Each is total, and prints as it is written. */
  enum Infix {
    /** Disjunction. */
    OR("||"),
    /** Conjunction. */
    AND("&&"),
    /** Equality of two values of one sort. */
    EQUAL("=="),
    /** Inequality of two values of one sort. */
    UNEQUAL("!="),
    /** Less than. */
    LESS("<"),
    /** Less than or equal. */
    AT_MOST("<="),
    /** Greater than. */
    GREATER(">"),
    /** Greater than or equal. */
    AT_LEAST(">="),
    /** Addition. */
    PLUS("+"),
    /** Subtraction, which stops at 0. */
    MINUS("-"),
    /** Joins two strings. */
    CONCAT("++"),
    /** Multiplication. */
    TIMES("*"),
    /** Division, rounded down; {@code n / 0} is 0. */
    DIVIDE("/"),
    /** The remainder; {@code n mod 0} is n. */
    REMAINDER("mod");

    private final String spelling;

    Infix(String spelling) {
      this.spelling = spelling;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }
}
