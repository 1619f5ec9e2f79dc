package dev.reduct.conformance;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds large programs. */
final class Texts {
  private Texts() {}

  /** Fills {@code format} with i and i + 1, for each i below {@code count}. */
  static String each(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }
}
