package dev.reduct.markup;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the signs of a book in place of their ASCII spellings, in printed text of any language. It
 * leaves strings alone, and a word that is not plainly a binder.
 */
public final class BookSigns {
  /** Signs that are replaced where they stand between blanks. */
  static final Map<String, String> ARROWS =
      Map.of(
          "|-", "⊢",
          "->", "→",
          "-->", "⟶",
          "==>", "⇒",
          "=>", "⇒",
          "~>", "⇝",
          "-o", "⊸");

  private static final Map<String, String> BINDERS =
      Map.of("lambda ", "λ", "\\", "λ", "All ", "∀", "Some ", "∃", "Rec ", "μ", "'", "′");

  private static final Pattern SIGN =
      Pattern.compile(
          """
          "
          | (?<!\\S) (?: \\|- | --?> | ==?> | ~> | -o ) (?!\\S)
          | (?<![\\w']) lambda\\x20 (?= \\??[\\w']++ [:.<] )
          | (?<![\\w']) (?:All|Rec)\\x20 (?= [A-Z][\\w']*+ (?:\\.(?!\\S) | <:) )
          | (?<=\\{) Some\\x20 (?= [A-Z][\\w']*+ (?:,|<:) )
          | (?<![\\w')/\\\\]) \\\\ (?= [\\p{L}_(] )
          | (?<=[\\w']) '
          """,
          Pattern.COMMENTS);

  private BookSigns() {}

  /** Returns {@code text} with its arrows, turnstiles, binders and primes as signs. */
  public static String in(String text) {
    StringBuilder signed = new StringBuilder();
    Matcher sign = SIGN.matcher(text);
    int at = 0;
    while (sign.find(at)) {
      String found = sign.group();
      signed.append(text, at, sign.start());
      if (found.equals("\"")) {
        at = Math.min(Brackets.closingQuote(text, sign.start()) + 1, text.length());
        signed.append(text, sign.start(), at);
      } else {
        at = sign.end();
        signed.append(ARROWS.containsKey(found) ? ARROWS.get(found) : BINDERS.get(found));
      }
    }
    return signed.append(text, at, text.length()).toString();
  }
}
