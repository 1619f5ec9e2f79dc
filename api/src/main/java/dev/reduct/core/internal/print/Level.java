package dev.reduct.core.internal.print;

import dev.reduct.print.Precedence;

/** The levels of the grammar of terms, loosest first. */
enum Level implements Precedence {
  TERM,
  OR,
  AND,
  COMPARISON,
  SUM,
  PRODUCT,
  APPLICATION,
  PATH,
  ATOM;

  @Override
  public Associativity associativity() {
    return switch (this) {
      case OR, AND -> Associativity.RIGHT;
      case TERM, COMPARISON -> Associativity.NONE;
      default -> Associativity.LEFT;
    };
  }
}
