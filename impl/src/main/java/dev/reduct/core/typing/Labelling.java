package dev.reduct.core.typing;

import dev.reduct.core.Field;
import dev.reduct.core.internal.Fields;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the labels of records and variants. */
final class Labelling {
  private static final int LONGEST_GUESS = 40;

  private Labelling() {}

  /** Returns the first label of {@code wanted} that {@code present} lacks. */
  static @Nullable String firstMissing(Fields<?> wanted, Fields<?> present) {
    for (int i = 0; i < wanted.size(); i++) {
      if (present.labels().indexOf(wanted.label(i)) < 0) {
        return wanted.label(i);
      }
    }
    return null;
  }

  static List<String> labels(List<? extends Field<?>> fields) {
    return fields.stream().map(Field::label).toList();
  }

  /**
   * Returns the one candidate that a slip of the finger turns into {@code label}, if there is one.
   */
  static Option<String> lookalike(String label, List<String> candidates) {
    if (label.length() < 3 || label.length() > LONGEST_GUESS) {
      return Option.none();
    }
    List<String> close = candidates.stream().filter(it -> differByOneSlip(label, it)).toList();
    return close.size() == 1 ? Option.some(close.getFirst()) : Option.none();
  }

  /** A slip adds, drops or changes a letter, or swaps two neighbours. */
  private static boolean differByOneSlip(String a, String b) {
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return at >= 0
        && (from(a, at + 1).equals(from(b, at))
            || from(a, at).equals(from(b, at + 1))
            || from(a, at + 1).equals(from(b, at + 1))
            || (a.regionMatches(at, b, at + 1, 1)
                && a.regionMatches(at + 1, b, at, 1)
                && from(a, at + 2).equals(from(b, at + 2))));
  }

  private static String from(String text, int start) {
    return text.substring(Math.min(start, text.length()));
  }
}
