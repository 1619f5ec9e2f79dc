package dev.reduct.ott.compile;

import java.util.Locale;

/** What a formula made of formulas means. */
enum Connective {
  NOT,
  AND,
  OR,
  IMPLIES,
  FORALL,
  EXISTS;

  /** Tells whether this can be the meaning of so many parts, of which so many are formulas. */
  boolean suits(int parts, int formulas) {
    return switch (this) {
      case NOT -> parts == 1 && formulas == 1;
      case AND -> parts == formulas;
      case OR, IMPLIES -> parts == 2 && formulas == 2;
      case FORALL, EXISTS -> formulas == 1 && (parts == 2 || parts == 3);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
