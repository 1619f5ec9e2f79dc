package dev.reduct.markup;

/** Finds the tokens in a printed line of any language, where only its text is at hand. */
final class CodeTokens {
  private CodeTokens() {}

  /** Returns the end of the string literal, the word or the one character at {@code start}. */
  static int end(String line, int start) {
    if (line.charAt(start) == '"') {
      int closing = closingQuote(line, start);
      return (closing < line.length() ? closing : start) + 1;
    }
    int at = start;
    while (at < line.length() && continuesWord(line.codePointAt(at))) {
      at = line.offsetByCodePoints(at, 1);
    }
    return at > start ? at : line.offsetByCodePoints(start, 1);
  }

  /** Returns where the string at {@code start} is closed, or the length of a line that cuts it. */
  static int closingQuote(String line, int start) {
    int at = start + 1;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, line.length());
  }

  static boolean startsWord(int c) {
    return Character.isLetter(c) || c == '_';
  }

  private static boolean continuesWord(int c) {
    return startsWord(c) || c == '\'' || (c >= '0' && c <= '9');
  }
}
