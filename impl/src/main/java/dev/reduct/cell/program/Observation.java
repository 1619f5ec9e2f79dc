package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.ValueWriter;
import dev.reduct.source.internal.Sizes;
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
    CellTree.sorted(cells, new Depth()).forEach(tree -> lines.add("cell " + tree));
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
    long room = Sizes.TEXT - lines.stream().mapToLong(String::length).sum();
    List<Written> written = new ArrayList<>(messages.size());
    for (CellProc.App message : messages) {
      written.add(new Written(message, ValueWriter.written(message, (int) room)));
      room -= written.getLast().text().length();
    }
    written.sort(Comparator.comparing(Written::text, BY_CODE_POINT));
    written.forEach(it -> lines.add(prefix + it.text()));
    return written.stream().map(Written::message).toList();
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
