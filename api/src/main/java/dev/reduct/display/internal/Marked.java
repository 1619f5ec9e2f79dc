package dev.reduct.display.internal;

/** A text with one stretch highlighted, which is empty if there is nothing to point at. */
public record Marked(String text, int start, int end) {
  public static Marked plain(String text) {
    return new Marked(text, text.length(), text.length());
  }

  public static Marked whole(String text) {
    return new Marked(text, 0, text.length());
  }

  /** Returns {@code text} with the words highlighted in which it differs from {@code other}. */
  public static Marked against(String other, String text) {
    int start = Patch.commonStart(other, text);
    int end = text.length() - Patch.commonEnd(other, text, start);
    while (start > 0 && text.charAt(start - 1) != ' ') {
      start--;
    }
    while (end < text.length() && text.charAt(end) != ' ') {
      end++;
    }
    return other.equals(text) ? plain(text) : new Marked(text, start, end);
  }
}
