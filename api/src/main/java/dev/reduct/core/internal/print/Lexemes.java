package dev.reduct.core.internal.print;

import dev.reduct.print.internal.Quoting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;

/** Names, labels and floats as the lexer reads them. */
final class Lexemes {
  // `catch` is not reserved, but a variable of that name would hide the keyword of a `try`.
  private static final Set<String> RESERVED =
      Set.of(
          "lambda", "if", "then", "else", "true", "false", "let", "in", "as", "case", "of", "with",
          "catch");

  private static final int FLOAT_DIGITS = 12;
  private static final int LEAST_PLAIN_EXPONENT = -4;

  private Lexemes() {}

  /** Returns the hint if it can name a term variable, and otherwise something that can. */
  static String termName(String hint) {
    if (!isName(hint)) {
      return "x";
    }
    String name = isCapital(hint.charAt(0)) ? withFirst(hint, 'a' - 'A') : hint;
    return RESERVED.contains(name) ? name + "'" : name;
  }

  /** Returns the hint if it can name a type variable, and otherwise something that can. */
  static String typeName(String hint) {
    if (!isName(hint) || hint.charAt(0) == '_') {
      return "X";
    }
    return isCapital(hint.charAt(0)) ? hint : withFirst(hint, 'A' - 'a');
  }

  /** Returns the label as it is if it is a name or a numeral, and otherwise as a string. */
  static String label(String label) {
    boolean isNumeral = !label.isEmpty() && label.chars().allMatch(c -> c >= '0' && c <= '9');
    return isNumeral || isName(label) ? label : Quoting.literal(label, "nt", /* decimal= */ true);
  }

  /** Returns the text that reads back as exactly this float. */
  static String exactFloat(double value) {
    if (Double.isNaN(value)) {
      return "+nan";
    }
    if (Double.compare(value, 0.0) < 0) {
      return "-" + exactFloat(-value);
    }
    if (Double.isInfinite(value)) {
      return "1.0e999";
    }
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  /** Returns C's {@code %.12g}, with a point added if that is all digits. */
  static String roundedFloat(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    MathContext rounding = new MathContext(FLOAT_DIGITS, RoundingMode.HALF_EVEN);
    BigDecimal rounded = new BigDecimal(value).round(rounding).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < LEAST_PLAIN_EXPONENT || exponent >= FLOAT_DIGITS) {
      int size = Math.abs(exponent);
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
          + (exponent < 0 ? "e-" : "e+")
          + (size < 10 ? "0" : "")
          + size;
    }
    String digits = rounded.toPlainString();
    return digits.contains(".") ? digits : digits + ".";
  }

  private static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean starts = c == '_' || isCapital(c) || (c >= 'a' && c <= 'z');
      boolean continues = c == '\'' || (c >= '0' && c <= '9');
      if (!starts && !(continues && i > 0)) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isCapital(char c) {
    return c >= 'A' && c <= 'Z';
  }

  private static String withFirst(String name, int shift) {
    return (char) (name.charAt(0) + shift) + name.substring(1);
  }
}
