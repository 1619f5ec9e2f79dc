package dev.reduct.source.internal;

import dev.reduct.source.Source;
import dev.reduct.source.Span;

/** The fixed limits on what is read. */
public final class Sizes {
  /** The most bytes in a file, and the most characters in a source. */
  public static final int SOURCE = 64 << 20;

  /** The most forms around any place in a source. */
  public static final int NESTING = 2_000_000;

  private Sizes() {}

  public static Rejection sourceTooLarge(String name) {
    return tooLarge(Source.of(name, "").span(0, 0), "the source is larger than 64 MB");
  }

  public static Rejection nestedTooDeeply(Span place) {
    return tooLarge(place, "this is nested more than 2,000,000 deep");
  }

  public static Rejection tooLarge(Span place, String message) {
    return new Rejection(Report.of("too-large", place, message));
  }
}
