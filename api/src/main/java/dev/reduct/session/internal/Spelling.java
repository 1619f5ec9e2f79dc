package dev.reduct.session.internal;

import java.util.Set;

/** Which words may be names and labels. The parser, the printer and the builders agree on it. */
public final class Spelling {
  public static final String KEYWORDS =
      "type eqtype decl proc exec case close wait send recv if then else let";

  private static final Set<String> RESERVED = Set.of(KEYWORDS.split(" ", -1));
  private static final Set<String> NAMES_IN_RAST = Set.of("if", "then", "else", "let");
  private static final Set<String> OPERATIONS = Set.of("true", "false", "not", "mod", "show");

  private Spelling() {}

  public static boolean startsName(int c) {
    return Character.isLetter(c) || c == '_' || c == '$' || c == '\'';
  }

  public static boolean continuesName(int c) {
    return startsName(c) || Character.isDigit(c);
  }

  /** Tells whether an expression reads this word as something other than a variable. */
  public static boolean isOperation(String word) {
    return OPERATIONS.contains(word);
  }

  /** Returns {@code text}, or throws if it is no label. */
  public static String label(String text) {
    if (!isWord(text)) {
      throw new IllegalArgumentException("`" + text + "` cannot be written as a label");
    }
    return text;
  }

  /** Returns {@code text}, or throws if it is no name. */
  public static String name(String text) {
    if (!isWord(text) || RESERVED.contains(text)) {
      throw new IllegalArgumentException("`" + text + "` cannot be written as a name");
    }
    return text;
  }

  /** Tells whether a process may have this name: any name, or a keyword that Rast lacks. */
  public static boolean namesProcess(String text) {
    return isWord(text) && (!RESERVED.contains(text) || NAMES_IN_RAST.contains(text));
  }

  /** Returns {@code text}, or throws if no process may have that name. */
  public static String process(String text) {
    return namesProcess(text) ? text : name(text);
  }

  /** Returns {@code hint} if it is a name, and otherwise a name that resembles it. */
  public static String nameLike(String hint) {
    if (!isWord(hint)) {
      return "x";
    }
    return RESERVED.contains(hint) ? hint + "'" : hint;
  }

  private static boolean isWord(String text) {
    int at = 0;
    while (at < text.length() && continuesName(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at > 0 && at == text.length() && startsName(text.codePointAt(0));
  }
}
