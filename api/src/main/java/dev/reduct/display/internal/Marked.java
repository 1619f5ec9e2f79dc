package dev.reduct.display.internal;

import dev.reduct.markup.LineBreaker;

/** A text with one stretch highlighted, which is empty if there is nothing to point at. */
public record Marked(String text, int start, int end) {
  /** Within more brackets than this, indentation would leave no room for the highlight. */
  private static final int MOST_BRACKETS = 4;

  public static Marked plain(String text) {
    return new Marked(text, text.length(), text.length());
  }

  public static Marked whole(String text) {
    return new Marked(text, 0, text.length());
  }

  /** Returns this text over several lines, unless its language has broken it already. */
  Marked fitted(int width) {
    if (text.contains("\n")) {
      return this;
    }
    if (text.length() > width && start < end && LineBreaker.nesting(text, start) > MOST_BRACKETS) {
      return setApart(width);
    }
    return brokenAs(LineBreaker.fitOnPage(text, width));
  }

  /** Returns {@code broken}, which differs only in its blanks, with the same words highlighted. */
  public Marked brokenAs(String broken) {
    if (broken.equals(text)) {
      return this;
    }
    return start == end
        ? plain(broken)
        : new Marked(broken, offsetIn(broken, start + 1) - 1, offsetIn(broken, end));
  }

  /** Gives the highlight lines of its own, and leaves the text around it for the page to wrap. */
  private Marked setApart(int width) {
    String above = text.substring(0, start) + "\n";
    String inner = LineBreaker.fitOnPage("  " + text.substring(start, end), width);
    String below = "\n" + text.substring(end);
    return new Marked(above + inner + below, above.length(), above.length() + inner.length());
  }

  /** Breaking changes only blanks, so a place is known by the other characters before it. */
  private int offsetIn(String broken, int offset) {
    long missing = text.chars().limit(offset).filter(c -> !Character.isWhitespace(c)).count();
    int at = 0;
    for (; missing > 0; at++) {
      missing -= Character.isWhitespace(broken.charAt(at)) ? 0 : 1;
    }
    return at;
  }
}
