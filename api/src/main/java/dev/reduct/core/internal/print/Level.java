package dev.reduct.core.internal.print;

import dev.reduct.core.Operator;
import dev.reduct.print.Precedence;

/** The levels of the grammar of terms, loosest first. */
public enum Level implements Precedence {
  TERM,
  OR,
  AND,
  COMPARISON,
  SUM,
  PRODUCT,
  APPLICATION,
  PATH,
  ATOM;

  /** Returns the level of an operation. One of {@link #APPLICATION} is written as a prefix. */
  public static Level of(Operator operator) {
    return switch (operator) {
      case OR -> OR;
      case AND -> AND;
      case EQUAL, LESS, AT_MOST -> COMPARISON;
      case PLUS, MINUS, CONCAT -> SUM;
      case TIMES, DIVIDE, REMAINDER -> PRODUCT;
      case TIMES_FLOAT, HOST_CALL -> APPLICATION;
    };
  }

  @Override
  public Associativity associativity() {
    return switch (this) {
      case OR, AND -> Associativity.RIGHT;
      case TERM, COMPARISON -> Associativity.NONE;
      default -> Associativity.LEFT;
    };
  }
}
