package dev.reduct.print.internal;

/** Writes a string as a literal. */
public final class Quoting {
  private static final String CONTROLS = "\n\r\t";
  private static final String LETTERS = "nrt";

  private Quoting() {}

  /**
   * Returns the literal whose value is {@code text}.
   *
   * @param letters the escapes that the language has, out of {@code n r t}
   * @param decimal whether any other control character is written as its code
   */
  public static String literal(String text, String letters, boolean decimal) {
    StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int control = CONTROLS.indexOf(c);
      if (c == '\\' || c == '"') {
        literal.append('\\').append(c);
      } else if (control >= 0 && letters.indexOf(LETTERS.charAt(control)) >= 0) {
        literal.append('\\').append(LETTERS.charAt(control));
      } else if (decimal && c < ' ') {
        literal.append(c < 10 ? "\\00" : "\\0").append((int) c);
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
