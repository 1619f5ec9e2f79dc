package dev.reduct.display.internal;

import java.util.List;

/** A text as a change to the one before it. Neighbouring states of a run differ little. */
final class Patch {
  private Patch() {}

  /**
   * Returns how many characters to keep at the start, what to put next, and how many at the end.
   */
  static List<Object> between(String old, String text) {
    int start = commonStart(old, text);
    int end = commonEnd(old, text, start);
    return List.of(start, text.substring(start, text.length() - end), end);
  }

  static int commonStart(String a, String b) {
    int most = Math.min(a.length(), b.length());
    int same = 0;
    while (same < most && a.charAt(same) == b.charAt(same)) {
      same++;
    }
    return same;
  }

  /** Returns the length of the common end, which leaves {@code start} characters of both alone. */
  static int commonEnd(String a, String b, int start) {
    int most = Math.min(a.length(), b.length()) - start;
    int same = 0;
    while (same < most && a.charAt(a.length() - 1 - same) == b.charAt(b.length() - 1 - same)) {
      same++;
    }
    return same;
  }
}
