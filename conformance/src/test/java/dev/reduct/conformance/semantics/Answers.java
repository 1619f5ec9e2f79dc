package dev.reduct.conformance.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.stream.Collectors;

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

  /** Returns the rules of a derivation as a term: {@code T-Succ(T-Nat)}. */
  static String rulesOf(Derivation derivation) {
    return derivation.premises().isEmpty()
        ? derivation.rule()
        : derivation.premises().stream()
            .map(Answers::rulesOf)
            .collect(Collectors.joining(", ", derivation.rule() + "(", ")"));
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
