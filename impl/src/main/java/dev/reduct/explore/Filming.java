package dev.reduct.explore;

import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.display.internal.Stop;
import dev.reduct.meter.LimitReached;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the scenes of a run.
 *
 * @param marked gives the text of a state, with the part at a path highlighted
 */
record Filming<S>(Function<S, String> text, BiFunction<S, Option<List<Integer>>, Marked> marked) {
  Stream<Scene> scenes(Steps<S> run) {
    S start = run.state();
    Scene first =
        Drawing.start(
            () -> text.apply(start),
            () -> List.of(Pane.of(Shape.AFTER, "Start", marked.apply(start, Option.none()))));
    return Stream.iterate(first, Objects::nonNull, last -> last instanceof Stop ? null : next(run));
  }

  private @Nullable Scene next(Steps<S> run) {
    S before = run.state();
    try {
      return run.take().map(move -> scene(before, move)).orElse(null);
    } catch (LimitReached reached) {
      return new Stop(Steps.stoppedBy(reached));
    }
  }

  private Scene scene(S before, Move<S> move) {
    String rule = move.transition().rule();
    return new Drawing(
        Option.some(rule),
        List::of,
        () -> "--> " + text.apply(move.target()) + "  [" + rule + "]",
        () -> text.apply(move.target()),
        () -> panes(before, move));
  }

  private List<Pane> panes(S before, Move<S> move) {
    return List.of(
        Pane.of(Shape.BEFORE, "Before", marked.apply(before, Option.some(move.redex().get()))),
        Pane.of(
            Shape.AFTER, "After", marked.apply(move.target(), Option.some(move.result().get()))),
        Pane.caption(""));
  }
}
