package dev.reduct.choreography;

import dev.reduct.binding.Name;
import java.util.List;
import java.util.Objects;

/**
 * The inside of a {@code let rec}.
 *
 * @param names one for each function; they are free in the functions and the body
 */
public record Recursion<T>(List<Name<T>> names, List<T> functions, T body) {
  /** Copies the lists, which must be equally long and not empty. */
  public Recursion {
    names = List.copyOf(names);
    functions = List.copyOf(functions);
    Objects.requireNonNull(body);
    if (names.isEmpty() || names.size() != functions.size()) {
      throw new IllegalArgumentException("give one or more functions, and a name for each");
    }
  }
}
