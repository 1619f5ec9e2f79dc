package dev.reduct.print;

import dev.reduct.print.internal.Sketch;

/**
 * A level of a grammar. A language lists its levels in an enum, loosest first:
 *
 * {@snippet :
 * enum Level implements Precedence { SUM, PRODUCT, APPLICATION }
 * }
 *
 * <p>Later releases may add default methods.
 */
public interface Precedence {
  /** How {@code a + b + c} is grouped; with {@code NONE} it needs parentheses. */
  enum Associativity {
    /** As {@code (a + b) + c}. */
    LEFT,
    /** As {@code a + (b + c)}. */
    RIGHT,
    /** Not at all. */
    NONE
  }

  /** Returns the rank of this level, which is 0 for the loosest. */
  int ordinal();

  /** Returns how {@link #infix} groups at this level; to the left, unless you override this. */
  default Associativity associativity() {
    return Associativity.LEFT;
  }

  /** Returns a form of this level, such as {@code PREFIX.form("-", PREFIX.at(operand))}. */
  default Doc form(Object... pieces) {
    return new Sketch.Group(ordinal(), pieces);
  }

  /** Returns {@code piece}, in parentheses if it is looser than this level. */
  default Doc at(Object piece) {
    return new Sketch.Operand(ordinal(), piece);
  }

  /** Returns an operation of this level, with its operands in parentheses where they need them. */
  default Doc infix(Object left, String sign, Object right) {
    int tighter = ordinal() + 1;
    return form(
        new Sketch.Operand(associativity() == Associativity.LEFT ? ordinal() : tighter, left),
        sign,
        new Sketch.Operand(associativity() == Associativity.RIGHT ? ordinal() : tighter, right));
  }
}
