package dev.reduct.core;

/** The built-in operations of {@link Term.Prim}. All are total on operands of their types. */
public enum Operator {
  /** Addition. */
  PLUS("+"),
  /** Subtraction that stops at zero. */
  MINUS("-"),
  /** Multiplication. */
  TIMES("*"),
  /** Division that rounds down; {@code n / 0} is 0. */
  DIVIDE("/"),
  /** The remainder; {@code n % 0} is n. */
  REMAINDER("%"),
  /** Concatenation of strings. */
  CONCAT("++"),
  /** Equality of two numbers, two booleans or two strings. */
  EQUAL("=="),
  /** Strict order on numbers. */
  LESS("<"),
  /** Order on numbers. */
  AT_MOST("<="),
  /** Conjunction, which evaluates its right side only after {@code true}. */
  AND("&&"),
  /** Disjunction, which evaluates its right side only after {@code false}. */
  OR("||"),
  /** Multiplication of floats, written before its operands. */
  TIMES_FLOAT("timesfloat"),
  /**
   * The call of a Java function. Only a {@link Codec} makes one that can run: its left side shows
   * as a string, the function's name.
   */
  HOST_CALL("hostcall");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the operator as it is written, in ASCII. */
  @Override
  public String toString() {
    return symbol;
  }
}
