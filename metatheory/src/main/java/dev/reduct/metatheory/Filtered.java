package dev.reduct.metatheory;

import java.util.function.Predicate;
import java.util.stream.Stream;

/** The class behind {@link Generator#filter}. */
record Filtered<T>(Generator<T> source, Predicate<? super T> wanted) implements Generator<T> {
  private static final int PATIENCE = 100_000;

  @Override
  public Stream<T> stream(long seed) {
    int[] misses = {0};
    return source.stream(seed)
        .filter(
            input -> {
              misses[0] = wanted.test(input) ? 0 : misses[0] + 1;
              if (misses[0] == PATIENCE) {
                throw new IllegalStateException(
                    "the filter refused 100,000 inputs in a row, the last being " + textOf(input));
              }
              return misses[0] == 0;
            });
  }

  @Override
  public Stream<T> shrink(T input) {
    return source.shrink(input).filter(wanted);
  }

  @Override
  public String textOf(T input) {
    return source.textOf(input);
  }
}
