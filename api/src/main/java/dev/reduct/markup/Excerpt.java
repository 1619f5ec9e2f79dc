package dev.reduct.markup;

/** The start of a text that is too long to draw. */
public final class Excerpt {
  private Excerpt() {}

  /** Returns {@code text}, or its first {@code length} characters and three dots. */
  public static String of(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + " ...";
  }
}
