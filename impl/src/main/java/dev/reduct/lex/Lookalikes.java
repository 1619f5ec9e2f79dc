package dev.reduct.lex;

import io.vavr.control.Option;
import java.text.Normalizer;

/** Characters that word processors and PDFs put in place of those that were typed. */
final class Lookalikes {
  private Lookalikes() {}

  /** Returns the character that {@code c} plainly stands for, which is mostly itself. */
  static int plain(int c) {
    if (c < 0x80) {
      return c;
    }
    return switch (c) {
      case '−', '–', '‐', '‑' -> '-';
      case '‘', '’', '′' -> '\'';
      case '“', '”', '„' -> '"';
      case '∗' -> '*';
      case '∣' -> '|';
      case '∶' -> ':';
      case '⟶' -> '→';
      case '⟵' -> '←';
      case '⟷' -> '↔';
      case '⟹' -> '⇒';
      case '⟼' -> '↦';
      case '⩽' -> '≤';
      case '⩾' -> '≥';
      case '◻', '☐' -> '□';
      case 0x2329, 0x3008 -> '⟨';
      case 0x232A, 0x3009 -> '⟩';
      default -> isRestyled(c) ? unstyled(c).codePointAt(0) : c;
    };
  }

  /** Returns the letters that {@code c} adds to a name: several for a ligature, none if hidden. */
  static String letters(int c) {
    if (isHidden(c)) {
      return "";
    }
    return isLigature(c) ? unstyled(c) : Character.toString(plain(c));
  }

  static boolean isLigature(int c) {
    return c >= 0xFB00 && c <= 0xFB06;
  }

  /** Tells whether {@code c} shows as a gap or as nothing, like a byte-order mark. */
  static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || isHidden(c);
  }

  /** A soft hyphen, a mark of direction or of byte order, or a blank or joiner without width. */
  static boolean isHidden(int c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
  }

  /** Returns the two characters from which TeX builds the long form of {@code arrow}. */
  static Option<String> longArrow(String arrow) {
    return switch (arrow) {
      case "→" -> Option.some("-→");
      case "←" -> Option.some("←-");
      case "⇒" -> Option.some("=⇒");
      default -> Option.none();
    };
  }

  /** The micro sign, and the italic, bold and full-width forms of other characters. */
  private static boolean isRestyled(int c) {
    return c == 0xB5 || c == 'ℎ' || (c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static String unstyled(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }
}
