package dev.reduct.display.internal;

import dev.reduct.display.Scene;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Supplier;

/**
 * The class behind {@link Scene}. Each format asks only for the part that it needs.
 *
 * @param congruences the rules above {@code rule}, from the root down
 * @param line the line of a trace
 * @param state the state after the step, as one text
 */
public record Drawing(
    Option<String> rule,
    Supplier<List<String>> congruences,
    Supplier<String> line,
    Supplier<String> state,
    Supplier<List<Pane>> panes)
    implements Scene {
  @Override
  public String toString() {
    return line.get();
  }
}
