package dev.reduct.display.internal;

import dev.reduct.display.Scene;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The class behind {@link Scene}. Each format asks only for the part that it needs.
 *
 * @param congruences the rules above {@code rule}, from the root down
 * @param line the line of a trace
 * @param state the state after the step, as one text
 * @param fitted gives the line broken to a width, if the language has a layout of its own
 */
public record Drawing(
    Option<String> rule,
    Supplier<List<String>> congruences,
    Supplier<String> line,
    Supplier<String> state,
    Supplier<List<Pane>> panes,
    Option<IntFunction<String>> fitted)
    implements Scene {
  /** Makes a scene whose line is broken like any other text. */
  public Drawing(
      Option<String> rule,
      Supplier<List<String>> congruences,
      Supplier<String> line,
      Supplier<String> state,
      Supplier<List<Pane>> panes) {
    this(rule, congruences, line, state, panes, Option.none());
  }

  /** Returns the first scene of a run, whose line is its state. */
  public static Scene start(Supplier<String> state, Supplier<List<Pane>> panes) {
    return new Drawing(Option.none(), List::of, state, state, panes);
  }

  /** Returns the scene after a step that has no congruence rules. Its line is the step's text. */
  public static Scene step(
      String rule, Object step, Supplier<String> state, Supplier<List<Pane>> panes) {
    return new Drawing(Option.some(rule), List::of, step::toString, state, panes);
  }

  @Override
  public Option<String> stateText() {
    return Option.some(state.get());
  }

  @Override
  public String toString() {
    return line.get();
  }
}
