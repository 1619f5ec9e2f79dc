package dev.reduct.session.internal;

import dev.reduct.session.DataExpr.Infix;

/** How tightly the forms of expressions bind, loosest first. */
public enum Level {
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

  public Level tighter() {
    return switch (this) {
      case DISJUNCTION -> CONJUNCTION;
      case CONJUNCTION -> NEGATION;
      case NEGATION -> COMPARISON;
      case COMPARISON -> SUM;
      case SUM -> PRODUCT;
      case PRODUCT, ATOM -> ATOM;
    };
  }
}
