package dev.reduct.choreography.internal;

import dev.reduct.print.internal.Quoting;
import java.util.Set;

/** The names that a file can hold. */
public final class Spelling {
  /** The reserved words, separated by blanks. */
  public static final String KEYWORDS =
      "_ unit int bool string list true false not uncons if then else let in fst snd left right"
          + " inl inr match with fun type foreign";

  private static final Set<String> RESERVED = Set.of(KEYWORDS.split(" ", -1));

  private Spelling() {}

  /** Returns {@code text}, which must be a name, as that of a {@code thing} such as a label. */
  public static String checked(String thing, String text) {
    if (!nameLike(text).equals(text)) {
      throw new IllegalArgumentException(
          "`%s` cannot name a %s; `%s` could".formatted(text, thing, nameLike(text)));
    }
    return text;
  }

  /** Returns {@code hint} if it is a name, and otherwise a name that resembles it. */
  public static String nameLike(String hint) {
    StringBuilder name = new StringBuilder();
    hint.chars()
        .forEach(
            c ->
                name.append(startsName(c) || c == '\'' || (c >= '0' && c <= '9') ? (char) c : '_'));
    if (name.isEmpty() || !startsName(name.charAt(0)) || RESERVED.contains(name.toString())) {
      name.insert(0, 'x');
    }
    return name.toString();
  }

  /** Returns the literal whose value is {@code text}. */
  public static String quoted(String text) {
    return Quoting.literal(text, "nrt", /* decimal= */ false);
  }

  private static boolean startsName(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
