package dev.reduct.dsl;

import dev.reduct.core.Field;
import java.util.List;
import java.util.stream.IntStream;

/** Labels the parts of a tuple. */
final class Tuples {
  private Tuples() {}

  static <T> List<Field<T>> fields(T[] parts) {
    return IntStream.range(0, parts.length)
        .mapToObj(i -> new Field<>(Integer.toString(i + 1), parts[i]))
        .toList();
  }
}
