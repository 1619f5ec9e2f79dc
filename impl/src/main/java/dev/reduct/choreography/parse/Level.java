package dev.reduct.choreography.parse;

import dev.reduct.choreography.Local.Infix;
import dev.reduct.print.Precedence;

/** The levels of the infix operators, loosest first. The printer parenthesises every operand. */
enum Level implements Precedence {
  DISJUNCTION,
  CONJUNCTION,
  COMPARISON,
  CONCATENATION,
  SUM,
  PRODUCT,
  SUM_TYPE,
  PRODUCT_TYPE;

  static Level of(Infix operator) {
    return switch (operator) {
      case OR -> DISJUNCTION;
      case AND -> CONJUNCTION;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
      case CONS, CONCAT -> CONCATENATION;
      case PLUS, MINUS -> SUM;
      case TIMES, DIVIDE, REMAINDER -> PRODUCT;
    };
  }

  @Override
  public Associativity associativity() {
    return switch (this) {
      case SUM, PRODUCT -> Associativity.LEFT;
      case COMPARISON -> Associativity.NONE;
      case DISJUNCTION, CONJUNCTION, CONCATENATION, SUM_TYPE, PRODUCT_TYPE -> Associativity.RIGHT;
    };
  }
}
