package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Forms;
import dev.reduct.cell.reduce.ValueWriter;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellOutcome}. */
record Observation(List<CellProc.App> outputs, List<CellProc.App> undeliverable, List<String> lines)
    implements CellOutcome {

  /** The order of code points, which differs from Java's for those beyond U+FFFF. */
  static final Comparator<String> BY_CODE_POINT = Observation::compareCodePoints;

  private record Written(CellProc.App message, String text) {}

  static CellOutcome of(
      List<CellProc.App> outputs, List<CellProc.App> undeliverable, List<CellProc.Cell> cells) {
    List<String> lines = new ArrayList<>();
    List<CellProc.App> sortedOutputs = sorted(outputs, "", lines);
    List<CellProc.App> sortedUndeliverable = sorted(undeliverable, "undeliverable ", lines);
    trees(cells, new Depth()).forEach(tree -> lines.add("cell " + tree));
    return new Observation(sortedOutputs, sortedUndeliverable, List.copyOf(lines));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observation that && lines.equals(that.lines);
  }

  @Override
  public int hashCode() {
    return lines.hashCode();
  }

  @Override
  public String toString() {
    return "{" + String.join("; ", lines) + "}";
  }

  private static List<CellProc.App> sorted(
      List<CellProc.App> messages, String prefix, List<String> lines) {
    List<Written> written =
        messages.stream()
            .map(message -> new Written(message, ValueWriter.written(message)))
            .sorted(Comparator.comparing(Written::text, BY_CODE_POINT))
            .toList();
    written.forEach(it -> lines.add(prefix + it.text()));
    return written.stream().map(Written::message).toList();
  }

  private static List<String> trees(List<CellProc.Cell> cells, Depth depth) {
    List<String> trees = new ArrayList<>();
    for (CellProc.Cell cell : cells) {
      StringBuilder text = new StringBuilder();
      writeTree(cell, text, depth);
      trees.add(text.toString());
    }
    trees.sort(BY_CODE_POINT);
    return trees;
  }

  private static void writeTree(CellProc.Cell cell, StringBuilder text, Depth depth) {
    text.append(ValueWriter.written(cell.name()));
    depth.run(() -> writeSide('(', cell.membrane(), ')', text, depth));
    depth.run(() -> writeSide('[', cell.plasm(), ']', text, depth));
  }

  private static void writeSide(
      char opening, CellProc side, char closing, StringBuilder text, Depth depth) {
    List<CellProc.Cell> cells = new ArrayList<>();
    for (Object component : Forms.components(side)) {
      if (component instanceof CellProc.Cell cell) {
        cells.add(cell);
      }
    }
    if (cells.isEmpty()) {
      return;
    }
    text.append(opening);
    if (cells.size() == 1) {
      // Nothing to sort, so a long chain of cells is not copied at each level.
      writeTree(cells.getFirst(), text, depth);
    } else {
      text.append(String.join(" | ", trees(cells, depth)));
    }
    text.append(closing);
  }

  private static int compareCodePoints(String left, String right) {
    int common = Math.min(left.length(), right.length());
    for (int i = 0; i < common; i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }
}
