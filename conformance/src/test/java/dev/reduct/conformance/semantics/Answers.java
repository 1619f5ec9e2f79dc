package dev.reduct.conformance.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;

/** Reads what the library answers: a result, or diagnostics. */
final class Answers {
  private Answers() {}

  static <T> T accepted(Either<Diagnostics, T> answer) {
    return answer.getOrElseThrow(Diagnostics::toException);
  }

  /** Returns the text of the result, or else the kind of the first error. */
  static String shown(Either<Diagnostics, ?> answer) {
    return answer.fold(errors -> errors.first().kind(), Object::toString);
  }

  /**
   * Asserts that the first error reads as {@code excerpts}, in which {@code …} stands for any text.
   * Without one at the end, nothing may follow.
   */
  static void assertRejected(Either<Diagnostics, ?> answer, String excerpts) {
    String text = answer.fold(errors -> errors.first().render(), result -> "accepted: " + result);
    String[] parts = excerpts.split("\\s*…\\s*");

    assertThat(text).containsSubsequence(parts);
    if (!excerpts.endsWith("…")) {
      assertThat(text).endsWith(parts[parts.length - 1]);
    }
  }
}
