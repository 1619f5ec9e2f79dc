package dev.reduct.core.typing;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Diagnostics;

/** Asks the checker in concrete syntax. */
final class Checking {
  private Checking() {}

  static Calculus calculus(String language) {
    return Reduct.calculus(language).get();
  }

  /** Returns the type of the term, or the kind of its error with the text that it is placed at. */
  static String verdict(String language, String text) {
    Calculus calculus = calculus(language);
    return calculus
        .typeOf(term(language, text))
        .fold(
            errors -> errors.first().kind() + " at " + errors.first().span().get().text(),
            Type::toString);
  }

  static Term term(String language, String text) {
    return calculus(language).parse(text).getOrElseThrow(Diagnostics::toException);
  }

  static Type type(String text) {
    return Reduct.core().parseType(text).getOrElseThrow(Diagnostics::toException);
  }
}
