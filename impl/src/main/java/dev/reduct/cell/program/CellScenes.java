package dev.reduct.cell.program;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Draws each step of one run as cells within cells, once the machine has finished that step. */
final class CellScenes {
  private static final int MOST_ROWS = 300;

  /** A process to draw, in a box of its own if it has a label. */
  private record Pending(CellProc process, int depth, String label) {
    Pending(CellProc process, int depth) {
      this(process, depth, "");
    }
  }

  private final Consumer<? super Scene> scenes;
  private final List<CellStep> taken = new ArrayList<>();
  private boolean hasStarted;

  CellScenes(Consumer<? super Scene> scenes) {
    this.scenes = scenes;
  }

  void hear(CellStep step) {
    taken.add(step);
  }

  void settled(Supplier<CellProc> state) {
    if (!hasStarted) {
      hasStarted = true;
      CellProc first = state.get();
      scenes.accept(Drawing.start(() -> text(first), () -> panes(first, Pane.caption(""))));
    }
    taken.forEach(step -> scenes.accept(after(step, state.get())));
    taken.clear();
  }

  private static Scene after(CellStep step, CellProc state) {
    Pane caption = Pane.caption(step.rule(), step.toString());
    return Drawing.step(step.rule(), step, () -> text(state), () -> panes(state, caption));
  }

  private static String text(CellProc state) {
    return FreshNames.restrictAll(state).toString();
  }

  private static List<Pane> panes(CellProc state, Pane caption) {
    return List.of(new Pane(Shape.NEST, "Cells", rows(state)), caption);
  }

  private static List<Row> rows(CellProc state) {
    List<Row> rows = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(state, 0)));
    while (!pending.isEmpty() && rows.size() < MOST_ROWS) {
      Pending next = pending.pop();
      if (!next.label().isEmpty()) {
        rows.add(new Row(next.depth(), next.label(), Marked.plain("")));
      }
      int depth = next.label().isEmpty() ? next.depth() : next.depth() + 1;
      switch (next.process()) {
        case CellProc.Parallel all ->
            all.items().reversed().forEach(item -> pending.push(new Pending(item, depth)));
        case CellProc.Cell cell -> {
          rows.add(new Row(depth, cell.name().toString(), Marked.plain("")));
          pending.push(new Pending(cell.plasm(), depth + 1, "[plasm]"));
          pending.push(new Pending(cell.membrane(), depth + 1));
        }
        case CellProc.Inert nothing -> {}
        default -> rows.add(Row.process(depth, "", next.process()));
      }
    }
    if (!pending.isEmpty()) {
      rows.add(Row.of("", "… and more"));
    }
    return rows;
  }
}
