package dev.reduct.explore;

import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.display.internal.Stop;
import dev.reduct.meter.LimitReached;
import dev.reduct.print.internal.Forms;
import dev.reduct.print.internal.Spot;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the scenes of a run. Without a notation, a state is its {@code toString}. */
record RunScenes<S>(@Nullable Forms<S> notation) {
  private static final String ARROW = "--> ";

  String textOf(S state) {
    return notation == null ? state.toString() : notation.line(state);
  }

  Stream<Scene> scenes(Steps<S> run) {
    S start = run.state();
    Scene first =
        drawing(Option.none(), start, () -> List.of(pane(Shape.AFTER, "Start", start, null)));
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
    return drawing(
        Option.some(move.transition().rule()),
        move.target(),
        () ->
            List.of(
                pane(Shape.BEFORE, "Before", before, move.redex()),
                pane(Shape.AFTER, "After", move.target(), move.result()),
                Pane.caption("")));
  }

  private Scene drawing(Option<String> rule, S state, Supplier<List<Pane>> panes) {
    Option<IntFunction<String>> fitted =
        Option.of(notation)
            .map(it -> width -> line(rule, it.fitted(state, Math.max(1, width - ARROW.length()))));
    return new Drawing(
        rule, List::of, () -> line(rule, textOf(state)), () -> textOf(state), panes, fitted);
  }

  private static String line(Option<String> rule, String state) {
    String indented = state.replace("\n", "\n" + " ".repeat(ARROW.length()));
    return rule.fold(() -> state, name -> ARROW + indented + "  [" + name + "]");
  }

  private Pane pane(Shape shape, String title, S state, @Nullable Supplier<Spot<S, ?>> spot) {
    Marked text =
        notation == null
            ? Marked.plain(textOf(state))
            : notation.onPage(state, Option.of(spot).map(Supplier::get));
    return Pane.of(shape, title, text);
  }
}
