package dev.reduct.core.print;

import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.internal.print.Line;
import dev.reduct.core.internal.print.Style;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The moments of a run of the core, in the style of {@code .f} or in the notation of {@code .lam}.
 */
public final class Scenes {
  /** For a step that belongs to no program. */
  public static final Scenes PLAIN =
      new Scenes(Style.LIBRARY.abridgedTo(Style.MOST_CHARACTERS), false, Integer.MAX_VALUE);

  /** What a frame is plugged with to print it. */
  public static final Term HOLE = new GlobalNode("[]", 0, null);

  /** So many frames, and so many cells, are drawn. */
  private static final int MOST_ROWS = 60;

  private final Style style;
  private final boolean isLam;
  private final int lamWidth;

  private Scenes(Style style, boolean isLam, int lamWidth) {
    this.style = style;
    this.isLam = isLam;
    this.lamWidth = lamWidth;
  }

  public static Scenes in(Style style) {
    return new Scenes(style, false, Integer.MAX_VALUE);
  }

  /** Returns the scenes of {@code .lam}, for a display that breaks lines at {@code width}. */
  public static Scenes lam(int width, Runnable poll) {
    return new Scenes(Style.LIBRARY.watchedBy(poll), true, width);
  }

  public Scene start(Term term, Store store) {
    Supplier<String> state = () -> state(term, store);
    return new Drawing(
        Option.none(),
        List::of,
        state,
        state,
        () -> withStore(store, Pane.of(Shape.AFTER, "Term", marked(term))));
  }

  /** Draws a step, given its terms with a {@link Highlight} around the part that changes. */
  public Scene step(Step step, Supplier<Term> before, Supplier<Term> after) {
    Supplier<String> state = () -> state(step.after(), step.store());
    return new Drawing(
        Option.some(step.rule()),
        step::congruences,
        () -> isLam ? "--> " + state.get() : reached(state.get(), rules(step)),
        state,
        () ->
            withStore(
                step.store(),
                Pane.of(Shape.BEFORE, "Before", marked(before.get())),
                Pane.of(Shape.AFTER, "After", marked(after.get()))));
  }

  public Scene machine(MachineState state) {
    return new Drawing(
        state.rule(),
        List::of,
        () -> state.rule().fold(() -> state(state), rule -> reached(state(state), rule)),
        () -> state(state),
        () -> withStore(state.store(), control(state), stack(state.stack())));
  }

  /** Returns {@code t || μ}, or the term alone if there are no cells. */
  public String state(Term term, Store store) {
    return isLam
        ? LamPrinter.print(term, lamWidth, style.poll())
        : finish(new Line(style).term(term), store);
  }

  private String state(MachineState state) {
    Line line = new Line(style).text("eps");
    for (Frame frame : state.stack().reversed()) {
      line.text(" ; ").term(frame.plug(HOLE));
    }
    switch (state) {
      case MachineState.Evaluating it -> line.text(" |> ").term(it.term());
      case MachineState.Returning it -> line.text(" <| ").term(it.value());
      case MachineState.Raising it -> line.text(" <<| ").term(it.exception());
    }
    return finish(line, state.store());
  }

  private Pane control(MachineState state) {
    return switch (state) {
      case MachineState.Evaluating it -> control(Shape.BEFORE, "▷ Evaluating", it.term());
      case MachineState.Returning it -> control(Shape.AFTER, "◁ Returning", it.value());
      case MachineState.Raising it -> control(Shape.BEFORE, "◀ Raising", it.exception());
    };
  }

  private Pane control(Shape shape, String title, Term term) {
    return Pane.of(shape, title, Marked.whole(style.term(term)));
  }

  private Pane stack(List<Frame> frames) {
    Term hole = Highlight.around(HOLE);
    return rows(Shape.STACK, "Stack", frames, frame -> new Row(0, "", marked(frame.plug(hole))));
  }

  private List<Pane> withStore(Store store, Pane... panes) {
    List<Pane> all = new ArrayList<>(List.of(panes));
    if (!store.isEmpty()) {
      all.add(
          rows(
              Shape.TABLE,
              "Store",
              store.locations().reversed(),
              cell -> Row.of("#" + cell.index(), style.term(store.get(cell).get()))));
    }
    return all;
  }

  private static <T> Pane rows(Shape shape, String title, List<T> items, Function<T, Row> row) {
    List<Row> rows = new ArrayList<>(items.stream().limit(MOST_ROWS).map(row).toList());
    if (items.size() > MOST_ROWS) {
      rows.add(Row.of("", "… " + (items.size() - MOST_ROWS) + " older"));
    }
    return new Pane(shape, title, rows);
  }

  private Marked marked(Term term) {
    return isLam
        ? LamPrinter.printMarked(term, style.poll())
        : new Line(style).term(term).finishMarked();
  }

  private static String finish(Line line, Store store) {
    return (store.isEmpty() ? line : line.text(" || ").store(store)).finish();
  }

  private static String rules(Step step) {
    StringJoiner rules = new StringJoiner(", ");
    step.congruences().forEach(rules::add);
    return rules.add(step.rule()).toString();
  }

  private static String reached(String state, String rules) {
    return "--> " + state + "  [" + rules + "]";
  }
}
