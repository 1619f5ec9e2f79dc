package dev.reduct.core.print;

import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;

import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.internal.print.Style;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.display.internal.Surroundings;
import dev.reduct.print.Doc;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a run of the core, in the style of {@code .f} or in the notation of {@code .lam}.
 */
public final class Scenes {
  /** For a step that belongs to no program. */
  public static final Scenes PLAIN = new Scenes(Style.TO_STRING, null);

  /** What a frame is plugged with to print it. */
  public static final Term HOLE = new GlobalNode("[]", 0, null);

  private static final int FEWEST_CELLS = 60;
  private static final int MOST_CONGRUENCES = 6;

  /**
   * What a page draws of a step: its terms, with a {@link Highlight} around the part that changes.
   *
   * @param leftOut how many frames around the terms, and congruences above these, are not given
   */
  public record Closeup(Term before, Term after, List<String> congruences, int leftOut) {}

  private final Style style;
  private final LamPrinter.@Nullable Options lam;

  private Scenes(Style style, LamPrinter.@Nullable Options lam) {
    this.style = style;
    this.lam = lam;
  }

  public static Scenes in(Style style) {
    return new Scenes(style, null);
  }

  public static Scenes lam(LamPrinter.Options options) {
    return new Scenes(Style.LIBRARY.watchedBy(options.poll()), options);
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
    return step(step, () -> new Closeup(before.get(), after.get(), step.congruences(), 0));
  }

  /** Draws a step, of which a page shows only the {@code closeup}. */
  public Scene step(Step step, Supplier<Closeup> closeup) {
    Supplier<String> state = () -> state(step.after(), step.store());
    return new Drawing(
        Option.some(step.rule()),
        step::congruences,
        () -> lam != null ? "--> " + state.get() : reached(state.get(), rules(step)),
        state,
        () -> (isInserted(step) ? in(style.explicit()) : this).panes(closeup.get(), step.store()));
  }

  /** Tells whether the step changes only inserted types, which this style does not print. */
  public boolean hides(Step step) {
    return isInserted(step) && style.text(step.redex()).equals(style.text(step.contractum()));
  }

  private static boolean isInserted(Step step) {
    return step.rule().equals("E-TappTabs")
        && step.redex() instanceof Term.TypeApp redex
        && redex.isInserted()
        && redex.function() instanceof Term.TypeLam function
        && function.isInserted();
  }

  /** Returns how many frames a closeup leaves out. The names of {@code .lam} need every binder. */
  public int leftOut(int depth) {
    return lam != null ? 0 : Surroundings.leftOut(depth);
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
    return lam != null ? LamPrinter.print(term, lam) : style.text(term, suffix(store));
  }

  private String state(MachineState state) {
    Doc stack =
        separated(state.stack().reversed(), "", frame -> seq(" ; ", piece(frame.plug(HOLE))));
    Doc control =
        switch (state) {
          case MachineState.Evaluating it -> seq(" |> ", piece(it.term()));
          case MachineState.Returning it -> seq(" <| ", piece(it.value()));
          case MachineState.Raising it -> seq(" <<| ", it.exception());
        };
    return style.text("eps", stack, control, suffix(state.store()));
  }

  private List<Pane> panes(Closeup step, Store store) {
    return withStore(
        store,
        Pane.of(Shape.BEFORE, "Before", Surroundings.around(marked(step.before()), step.leftOut())),
        Pane.of(Shape.AFTER, "After", Surroundings.around(marked(step.after()), step.leftOut())),
        Pane.caption(nearestCongruences(step)));
  }

  private static String nearestCongruences(Closeup step) {
    List<String> rules = step.congruences();
    int first = Math.max(0, rules.size() - MOST_CONGRUENCES);
    int more = step.leftOut() + first;
    String nearest = String.join(" › ", rules.subList(first, rules.size()));
    return rules.isEmpty() ? "" : "under " + (more == 0 ? "" : more + " more › ") + nearest;
  }

  private Pane control(MachineState state) {
    return switch (state) {
      case MachineState.Evaluating it -> control(Shape.BEFORE, "▷ Evaluating", it.term());
      case MachineState.Returning it -> control(Shape.AFTER, "◁ Returning", it.value());
      case MachineState.Raising it -> control(Shape.BEFORE, "◀ Raising", it.exception());
    };
  }

  private Pane control(Shape shape, String title, Term term) {
    return Pane.of(shape, title, Marked.whole(style.text(piece(term))));
  }

  private Pane stack(List<Frame> frames) {
    Term hole = Highlight.around(HOLE);
    return new Pane(
        Shape.STACK,
        "Stack",
        rows(
            frames,
            Surroundings.leftOut(frames.size()),
            frame -> new Row(0, "", marked(frame.plug(hole)))));
  }

  private Pane cells(Store store) {
    return new Pane(
        Shape.TABLE,
        "Store",
        rows(
            store.locations().reversed(),
            Surroundings.leftOut(store.size(), FEWEST_CELLS),
            cell -> Row.of("#" + cell.index(), style.text(store.get(cell).get()))));
  }

  private List<Pane> withStore(Store store, Pane... panes) {
    List<Pane> all = new ArrayList<>(List.of(panes));
    if (!store.isEmpty()) {
      all.add(cells(store));
    }
    return all;
  }

  private static <T> List<Row> rows(List<T> items, int leftOut, Function<T, Row> row) {
    List<Row> rows =
        new ArrayList<>(items.stream().limit(items.size() - leftOut).map(row).toList());
    if (leftOut > 0) {
      rows.add(Row.of("", "… " + leftOut + " older"));
    }
    return rows;
  }

  private Object piece(Term term) {
    return lam != null ? marked(term).text() : term;
  }

  private Marked marked(Term term) {
    return lam != null ? LamPrinter.printMarked(term, lam) : style.marked(term);
  }

  /** Returns {@code || #0 = 5, #1 = <loc #0>}, or nothing if there are no cells. */
  private static Doc suffix(Store store) {
    Function<Term.Loc, Doc> cell = it -> seq("#" + it.index() + " = ", store.get(it).get());
    return store.isEmpty() ? seq() : seq(" || ", separated(store.locations(), ", ", cell));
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
