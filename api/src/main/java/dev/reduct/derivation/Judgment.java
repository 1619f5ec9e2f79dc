package dev.reduct.derivation;

import dev.reduct.derivation.internal.TextualJudgment;
import java.util.Objects;

/** What a rule concludes, such as {@code x:Nat |- x : Nat}. Each language has its own forms. */
public interface Judgment {
  /** Returns the judgment with this text. {@code Notation.judgment} makes one from syntax. */
  static Judgment of(String text) {
    Objects.requireNonNull(text);
    return TextualJudgment.of(() -> text);
  }

  /** Returns this judgment as one line of text. */
  @Override
  String toString();
}
