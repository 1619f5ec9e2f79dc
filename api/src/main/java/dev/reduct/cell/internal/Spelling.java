package dev.reduct.cell.internal;

import dev.reduct.print.internal.Quoting;
import java.util.Set;
import java.util.regex.Pattern;

/** How names and strings are written. */
public final class Spelling {
  public static final String KEYWORDS =
      "untyped name output def new let in if then else pass nil true false and or not show"
          + " unit int bool string cell";

  public static final String WILDCARD = "_";

  private static final Set<String> RESERVED = Set.of(KEYWORDS.split(" "));
  private static final Pattern LOWER_CASE_WORD = Pattern.compile("[a-z][A-Za-z0-9_']*");

  private Spelling() {}

  public static boolean isName(String text) {
    return isLowerCaseWord(text) && !RESERVED.contains(text);
  }

  public static boolean isLowerCaseWord(String text) {
    return LOWER_CASE_WORD.matcher(text).matches();
  }

  public static String requireName(String text) {
    if (!isName(text)) {
      throw new IllegalArgumentException(
          "`" + text + "` is no name: a name starts in lower case, and is no keyword");
    }
    return text;
  }

  /** Checks the spelling of a type variable, which its apostrophe keeps apart from keywords. */
  public static void requireTypeVariable(String text) {
    if (!isLowerCaseWord(text)) {
      throw new IllegalArgumentException("`'" + text + "` is no type variable");
    }
  }

  public static String quoted(String text) {
    return Quoting.literal(text, "n", /* decimal= */ false);
  }
}
