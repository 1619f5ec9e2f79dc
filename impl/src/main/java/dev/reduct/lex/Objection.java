package dev.reduct.lex;

import io.vavr.control.Option;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Words the error that a character has no meaning in a language. */
final class Objection {
  private static final char NEGATION = 0x338;

  private Objection() {}

  /** Names the character, and says what to type if that is clear. */
  static String to(int c, Lexicon lexicon) {
    if (c == 0xFFFD) {
      return "these bytes are not text; save the file as UTF-8";
    }
    String advice = advice(c, lexicon).map(it -> "; " + it).getOrElse("");
    return "the character " + shown(c) + " has no meaning here" + advice;
  }

  private static String shown(int c) {
    if (c > ' ' && c < 0x7F) {
      return "`" + (char) c + "`";
    }
    String code = String.format(Locale.ROOT, "U+%04X", c);
    String name = Character.getName(c);
    String details = name == null ? code : code + ", " + name.toLowerCase(Locale.ROOT);
    return isVisible(c) ? "`" + Character.toString(c) + "` (" + details + ")" : details;
  }

  private static Option<String> advice(int c, Lexicon lexicon) {
    if (!isVisible(c)) {
      return Option.some("remove it");
    }
    for (String typed : spellings(c, lexicon)) {
      if (!typed.equals(Character.toString(c)) && fits(typed, lexicon)) {
        return Option.some("type `" + typed + "` instead");
      }
    }
    if (Character.isLetter(c)) {
      return Option.some("use an ASCII letter");
    }
    return Option.when(c >= 0x80, "the language has no such sign, so say it in ASCII");
  }

  /** Returns the ways in which one language or another writes {@code c}, the likeliest first. */
  private static List<String> spellings(int c, Lexicon lexicon) {
    return switch (Lookalikes.plain(c)) {
      case '—', '―', '─' -> List.of("-");
      case '×', '·', '⋅' -> List.of("*");
      case '÷' -> List.of("/");
      case '≔' -> List.of(":=");
      case '«', '»', '\'', '`' -> List.of("\"");
      case '⟨', '‹' -> List.of("<");
      case '⟩', '›' -> List.of(">");
      case '∧' -> reservedOr(lexicon, "and", "&&");
      case '∨' -> reservedOr(lexicon, "or", "||");
      case '&' -> reservedOr(lexicon, "and");
      case '¬' -> reservedOr(lexicon, "not");
      case '≠' -> List.of("!=");
      case '≤' -> List.of("<=");
      case '≥' -> List.of(">=");
      case '→', '↦' -> List.of("->");
      case '⇒' -> List.of("=>");
      case '←' -> List.of("<-", ":=");
      case 'ℕ' -> reservedOr(lexicon, lexicon.reserved.contains("int") ? "int" : "nat", "Nat");
      case 'ℤ' -> reservedOr(lexicon, "int");
      default -> changesMeaningIfPlain(c) ? List.of() : List.of(parts(c).replaceAll("\\p{M}", ""));
    };
  }

  /** Returns {@code word} if the language reserves it, and otherwise the {@code others}. */
  private static List<String> reservedOr(Lexicon lexicon, String word, String... others) {
    return lexicon.reserved.contains(word) ? List.of(word) : List.of(others);
  }

  /** Without its stroke a relation means the opposite, and {@code 3²} is not {@code 32}. */
  private static boolean changesMeaningIfPlain(int c) {
    String name = Character.getName(c);
    return parts(c).indexOf(NEGATION) >= 0 || (name != null && name.startsWith("SUPERSCRIPT"));
  }

  private static String parts(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
  }

  /** Tells whether the language reads {@code typed} as one token, or as the start of a string. */
  private static boolean fits(String typed, Lexicon lexicon) {
    if (typed.equals("\"")) {
      return lexicon.strings != null;
    }
    return !typed.isEmpty()
        && (typed.chars().allMatch(Lexicon::isAsciiNamePart)
            || lexicon.candidates(typed.charAt(0)).stream()
                .anyMatch(sign -> sign.spelling().equals(typed)));
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
  }
}
