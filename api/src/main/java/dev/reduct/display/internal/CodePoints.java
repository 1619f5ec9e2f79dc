package dev.reduct.display.internal;

/** The order in which results are listed. It differs from Java's for characters beyond U+FFFF. */
public final class CodePoints {
  private CodePoints() {}

  public static int compare(String a, String b) {
    int same = Patch.commonStart(a, b);
    return same == a.length() || same == b.length()
        ? a.length() - b.length()
        : a.codePointAt(same) - b.codePointAt(same);
  }
}
