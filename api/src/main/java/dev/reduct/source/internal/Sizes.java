package dev.reduct.source.internal;

import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The limits that no option changes. */
public final class Sizes {
  /** The most bytes in a file, and the most characters in a source. */
  public static final int SOURCE = 64 << 20;

  /** The most bytes that this JVM's heap may take. A small heap lowers some limits. */
  public static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The deepest nesting of forms in a source. Each level takes the parser some stack. */
  public static final int NESTING = (int) Math.min(2_000_000, HEAP / 256);

  /** The most characters in a printed result. A growing text takes several bytes for each. */
  public static final int TEXT = (int) Math.min(256 << 20, HEAP / 8);

  /** The most errors that are reported of one source. */
  public static final int ERRORS = 20;

  /** The kind of error for whatever is past a fixed limit. */
  public static final String TOO_LARGE = "too-large";

  private Sizes() {}

  public static Rejection sourceTooLarge(String name) {
    return tooLarge(Source.of(name, "").span(0, 0), "the source is larger than 64 MB");
  }

  public static Rejection nestedTooDeeply(Span place) {
    return tooLarge(
        place, String.format(Locale.ROOT, "this is nested more than %,d deep", NESTING));
  }

  public static Rejection tooLarge(@Nullable Span place, String message) {
    return new Rejection(Report.of(TOO_LARGE, place, message));
  }

  public static Rejection textTooLarge() {
    return tooLarge(
        null, "the result is too large to print: over 256 MB, or too much for the heap");
  }
}
