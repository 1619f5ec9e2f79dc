package dev.reduct.session.internal;

import dev.reduct.print.Precedence;
import dev.reduct.session.DataExpr.Infix;

/** How tightly the forms of expressions bind, loosest first. */
public enum Level implements Precedence {
  DISJUNCTION,
  CONJUNCTION,
  NEGATION,
  COMPARISON,
  SUM,
  PRODUCT,
  ATOM;

  public static Level of(Infix operator) {
    return switch (operator) {
      case OR -> DISJUNCTION;
      case AND -> CONJUNCTION;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
      case PLUS, MINUS, CONCAT -> SUM;
      case TIMES, DIVIDE, REMAINDER -> PRODUCT;
    };
  }

  @Override
  public Associativity associativity() {
    return this == COMPARISON ? Associativity.NONE : Associativity.LEFT;
  }
}
