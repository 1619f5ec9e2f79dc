package dev.reduct.cell.internal;

import dev.reduct.cell.CellProc;
import dev.reduct.print.Precedence;

/** How tightly a form binds, loosest first. */
public enum Level implements Precedence {
  PARALLEL,
  DISJUNCTION,
  CONJUNCTION,
  COMPARISON,
  SUM,
  PRODUCT,
  PREFIX,
  APPLICATION,
  ATOM;

  public static Level of(CellProc.Infix operator) {
    return switch (operator) {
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
