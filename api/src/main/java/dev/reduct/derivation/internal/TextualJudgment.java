package dev.reduct.derivation.internal;

import dev.reduct.derivation.Judgment;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A judgment that is compared by its text. Each check opens binders with fresh names, so the parts
 * of the same judgment from two checks are not equal.
 */
public abstract class TextualJudgment implements Judgment {
  /** Returns the judgment that asks {@code text} each time. */
  public static Judgment of(Supplier<String> text) {
    return new TextualJudgment() {
      @Override
      public String toString() {
        return text.get();
      }
    };
  }

  /** Returns this judgment for LaTeX's math mode, if its language has such a notation. */
  public Optional<String> toMath() {
    return Optional.empty();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return getClass().isInstance(other) && toString().equals(String.valueOf(other));
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  @Override
  public abstract String toString();
}
