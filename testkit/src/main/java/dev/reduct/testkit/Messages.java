package dev.reduct.testkit;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.metatheory.syntax.Difference;
import dev.reduct.metatheory.syntax.Erasure;
import io.vavr.control.Option;

/** The words that failures share. */
final class Messages {
  private Messages() {}

  /** Shows two terms or two types, and where they first differ. */
  static String difference(Object expected, Object actual) {
    String both = "expected:%n  %s%nbut was:%n  %s".formatted(expected, actual);
    Difference difference = Difference.between(expected, actual);
    if (difference.left().toString().equals(difference.right().toString())) {
      return both
          + "%nthey differ at `%s`, in a name's identity or in what the checker inserted"
              .formatted(difference.left());
    }
    return difference.left() == expected
        ? both
        : both
            + "%nthey differ at `%s`, where `%s` is expected"
                .formatted(difference.right(), difference.left());
  }

  static String ending(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned it -> "returns " + it.value();
      case Outcome.Raised it -> "ends in the exception " + it.exception();
      case Outcome.Stuck it -> "is stuck at " + it.term();
      case Outcome.Stopped it -> "is stopped by " + it.limit();
    };
  }

  /** Compares terms as they are written: without what the checker inserted. */
  static Option<String> unlessSameAsWritten(Term expected, Term actual) {
    Term left = Erasure.of(expected);
    Term right = Erasure.of(actual);
    return left.equals(right) ? Option.none() : Option.some(difference(left, right));
  }
}
