package dev.reduct.source;

import dev.reduct.source.internal.Report;
import io.vavr.control.Option;

/** One reason why a program was rejected or stopped. */
public sealed interface Diagnostic permits Report {
  /** Returns the stable name of this kind of error, such as {@code type-mismatch}. */
  String kind();

  /** Tells whether a limit stopped the work, so that nothing need be wrong with the program. */
  boolean isLimit();

  /** Returns one line that makes sense alone. Its wording may change between releases. */
  String message();

  /** Returns the offending place; a term that was built in Java has none. */
  Option<Span> span();

  /**
   * Returns the name of the rule that failed, if any, and perhaps a comma and the premise: {@code
   * T-App, second premise}.
   */
  Option<String> rule();

  /**
   * Returns the full text, without a final line break. It starts {@code FILE:LINE:COL: error[kind]:
   * message}, and goes on with the user's own text and what was expected.
   */
  String render();
}
