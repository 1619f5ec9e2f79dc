package dev.reduct.print;

/** A level of a grammar. A language lists its levels in an enum, loosest first. */
public interface Precedence {
  /** How {@code a + b + c} is grouped; with {@code NONE} it needs parentheses. */
  enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  /** Returns the rank of this level, which is 0 for the loosest. */
  int ordinal();

  default Associativity associativity() {
    return Associativity.LEFT;
  }

  /** Returns a form of this level. */
  default Doc form(Object... pieces) {
    return new Doc.Group(ordinal(), pieces);
  }

  /** Returns {@code piece}, in parentheses if it is looser than this level. */
  default Doc at(Object piece) {
    return new Doc.Operand(ordinal(), piece);
  }

  /** Returns an operation of this level. */
  default Doc infix(Object left, String sign, Object right) {
    int tighter = ordinal() + 1;
    return form(
        new Doc.Operand(associativity() == Associativity.LEFT ? ordinal() : tighter, left),
        sign,
        new Doc.Operand(associativity() == Associativity.RIGHT ? ordinal() : tighter, right));
  }
}
