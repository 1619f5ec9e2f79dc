package dev.reduct.source;

import dev.reduct.source.internal.Report;
import io.vavr.control.Option;
import java.util.Objects;

/** One reason why a program was rejected or stopped. */
public sealed interface Diagnostic permits Report {
  /**
   * Returns a diagnostic of your own, which is laid out like Reduct's.
   *
   * {@snippet :
   * Source file = Source.of("demo.ml", "let n = 1 in n 2");
   * Diagnostic.error("type-mismatch", file.span(13, 14), "`n` is no function")
   *     .withLabel("this has type int")
   *     .withLabel(file.span(4, 5), "defined here")
   *     .render();
   * }
   */
  static Diagnostic error(String kind, Span place, String message) {
    return error(kind, Option.some(Objects.requireNonNull(place)), message);
  }

  /** Does the same for a place that may be unknown, such as the content of an {@code Aside}. */
  static Diagnostic error(String kind, Option<Span> place, String message) {
    return Report.of(
        Objects.requireNonNull(kind), place.getOrNull(), Objects.requireNonNull(message));
  }

  /** Does the same for a {@linkplain #isWarning warning}. */
  static Diagnostic warning(String kind, Span place, String message) {
    return warning(kind, Option.some(Objects.requireNonNull(place)), message);
  }

  /** Does the same for a warning whose place may be unknown. */
  static Diagnostic warning(String kind, Option<Span> place, String message) {
    return Report.warning(
        Objects.requireNonNull(kind), place.getOrNull(), Objects.requireNonNull(message));
  }

  /** Returns the stable name of this kind of error, such as {@code type-mismatch}. */
  String kind();

  /** Tells whether a limit stopped the work, so that nothing need be wrong with the program. */
  boolean isLimit();

  /** Tells whether this is only a warning, after which the work went on. */
  boolean isWarning();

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

  /** Returns this diagnostic with these words beside the underline of its place. */
  Diagnostic withLabel(String words);

  /** Returns this diagnostic with one more place underlined. */
  Diagnostic withLabel(Span place, String words);

  /** Does the same if the place is known. */
  default Diagnostic withLabel(Option<Span> place, String words) {
    return place.isEmpty() ? this : withLabel(place.get(), words);
  }

  /** Returns this diagnostic with the text of a phrase, to underline if there is no place. */
  Diagnostic withSubject(String text);

  /** Returns this diagnostic with the {@link #rule} that failed. */
  Diagnostic withRule(String rule);

  /** Returns this diagnostic with one more line of explanation. */
  Diagnostic withNote(String note);

  /** Returns this diagnostic with advice on how to mend the program. */
  Diagnostic withHelp(String help);
}
