package dev.reduct.lex;

import io.vavr.control.Option;
import java.text.Normalizer;
import java.util.Locale;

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
      case '⩽' -> '≤';
      case '⩾' -> '≥';
      case '◻', '☐' -> '□';
      case 0x2329, 0x3008 -> '⟨';
      case 0x232A, 0x3009 -> '⟩';
      default -> isRestyled(c) ? unstyled(c).codePointAt(0) : c;
    };
  }

  /** Returns the letters that {@code c} adds to a name: several, if it is a ligature. */
  static String letters(int c) {
    return isLigature(c) ? unstyled(c) : Character.toString(plain(c));
  }

  static boolean isLigature(int c) {
    return c >= 0xFB00 && c <= 0xFB06;
  }

  /** Tells whether {@code c} shows as a gap or as nothing, like a byte-order mark. */
  static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200B
        || c == 0x2060
        || c == 0xFEFF;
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

  /** Names a character that has no meaning here, and says what to type if that is clear. */
  static String objectionTo(int c) {
    if (c == 0xFFFD) {
      return "these bytes are not text; save the file as UTF-8";
    }
    if (c > ' ' && c < 0x7F) {
      return "the character `" + (char) c + "` has no meaning here";
    }
    String code = String.format(Locale.ROOT, "U+%04X", c);
    String name = Character.getName(c);
    String details = name == null ? code : code + ", " + name.toLowerCase(Locale.ROOT);
    String shown = isVisible(c) ? "`" + Character.toString(c) + "` (" + details + ")" : details;
    return "the character " + shown + " has no meaning here; " + advice(c);
  }

  private static String advice(int c) {
    String typed =
        switch (c) {
          case '—' -> "-";
          case '×', '·', '⋅' -> "*";
          case '÷' -> "/";
          case '≔' -> ":=";
          case '«', '»' -> "\"";
          case '⟨', '‹' -> "<";
          case '⟩', '›' -> ">";
          case '∧' -> "&&";
          case '∨' -> "||";
          default -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
        };
    String ascii = typed.replaceAll("[^!-~]", "");
    if (!ascii.isEmpty()) {
      return "type `" + ascii + "` instead";
    }
    return Character.isLetter(c) ? "use an ASCII letter" : "remove it";
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
  }

  /** The micro sign, and the italic, bold and full-width forms of other characters. */
  private static boolean isRestyled(int c) {
    return c == 0xB5 || c == 'ℎ' || (c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static String unstyled(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }
}
