package dev.reduct.lex;

import io.vavr.control.Option;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Words the error that a character has no meaning in a language. */
final class Objection {
  /** The stroke that negates a relation: without it, the rest would mean the opposite. */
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
      case '—' -> List.of("-");
      case '×', '·', '⋅' -> List.of("*");
      case '÷' -> List.of("/");
      case '≔' -> List.of(":=");
      case '«', '»', '\'', '`' -> List.of("\"");
      case '⟨', '‹' -> List.of("<");
      case '⟩', '›' -> List.of(">");
      case '∧' -> List.of("&&");
      case '∨' -> List.of("||");
      case '≠' -> List.of("!=");
      case '≤' -> List.of("<=");
      case '≥' -> List.of(">=");
      case '→', '↦' -> List.of("->");
      case '⇒' -> List.of("=>");
      case '←' -> List.of("<-", ":=");
      case 'ℕ' -> List.of(lexicon.reserved.contains("nat") ? "nat" : "Nat");
      default -> {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
        yield parts.indexOf(NEGATION) >= 0 ? List.of() : List.of(parts.replaceAll("[^!-~]", ""));
      }
    };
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
