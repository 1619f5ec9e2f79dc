package dev.reduct.lex;

/**
 * One word or sign of a program.
 *
 * @param text the plain spelling, whichever alternative was written; for a string, its value
 * @param startsLine whether a line break lies between this token and the one before
 */
public record Token(Kind kind, String text, int start, int end, boolean startsLine) {
  /** The classes of tokens. */
  public enum Kind {
    NAME,
    RESERVED,
    SYMBOL,
    NUMERAL,
    DECIMAL,
    STRING,
    /** What is no token. Its text says why, and is reported when a parser gets that far. */
    INVALID,
    END
  }

  /** Tells whether this is the symbol, reserved word or name {@code spelling}. */
  public boolean is(String spelling) {
    return (kind == Kind.SYMBOL || isWord()) && text.equals(spelling);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  public boolean isWord() {
    return kind == Kind.NAME || kind == Kind.RESERVED;
  }

  public boolean isUpperName() {
    return isName() && Character.isUpperCase(text.codePointAt(0));
  }

  public boolean isLowerName() {
    return isName() && !isUpperName();
  }
}
