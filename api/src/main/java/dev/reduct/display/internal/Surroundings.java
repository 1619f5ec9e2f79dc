package dev.reduct.display.internal;

/**
 * How much of the context of a redex a page draws. With all of it, a deep recursion would cost the
 * square of its length.
 */
public final class Surroundings {
  private static final int FRAMES = 24;

  private Surroundings() {}

  /**
   * Returns how many of the outer frames to leave out. It changes in strides, so that the picture
   * holds still from step to step.
   */
  public static int leftOut(int depth) {
    return leftOut(depth, FRAMES);
  }

  /** Does the same for so many things, of which at least {@code stride} are to be drawn. */
  public static int leftOut(int count, int stride) {
    return Math.max(0, count / stride - 1) * stride;
  }

  /** Returns the text of a term, between dots if so many frames around it are left out. */
  public static Marked around(Marked part, int leftOut) {
    if (leftOut == 0) {
      return part;
    }
    String dots = "… ";
    return new Marked(
        dots + part.text() + " …", dots.length() + part.start(), dots.length() + part.end());
  }
}
