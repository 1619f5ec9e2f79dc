package dev.reduct.session;

/** A binary operation on values. Each is total. */
public enum DataOperator {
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
  MOD("mod");

  private final String spelling;

  DataOperator(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
