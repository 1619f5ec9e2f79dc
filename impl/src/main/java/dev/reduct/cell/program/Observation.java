package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.ValueWriter;
import dev.reduct.display.internal.CodePoints;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.value.Itemized;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellOutcome}. */
record Observation(
    List<CellProc.App> outputs,
    List<CellProc.App> undeliverable,
    List<String> lines,
    Map<String, Object> items)
    implements CellOutcome, Itemized {
  private record Written(CellProc.App message, String text) {}

  static CellOutcome of(
      List<CellProc.App> outputs, List<CellProc.App> undeliverable, List<CellProc.Cell> cells) {
    List<Written> sent = sorted(outputs, Sizes.TEXT);
    int used = sent.stream().mapToInt(it -> it.text().length()).sum();
    List<Written> lost = sorted(undeliverable, Sizes.TEXT - used);
    List<String> trees =
        CellTree.sorted(cells, new Depth()).stream().map(CellTree::toString).toList();

    List<String> lines = new ArrayList<>();
    sent.forEach(it -> lines.add(it.text()));
    lost.forEach(it -> lines.add("undeliverable " + it.text()));
    trees.forEach(it -> lines.add("cell " + it));

    Map<String, Object> items = new LinkedHashMap<>();
    items.put("outputs", sent.stream().map(Written::text).toList());
    items.put("undeliverable", lost.stream().map(Written::text).toList());
    items.put("cells", trees);

    return new Observation(
        sent.stream().map(Written::message).toList(),
        lost.stream().map(Written::message).toList(),
        List.copyOf(lines),
        Collections.unmodifiableMap(items));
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

  /** Rejects the messages as {@code too-large} if their texts together exceed {@code room}. */
  private static List<Written> sorted(List<CellProc.App> messages, int room) {
    List<Written> written = new ArrayList<>(messages.size());
    for (CellProc.App message : messages) {
      written.add(new Written(message, ValueWriter.written(message, room)));
      room -= written.getLast().text().length();
    }
    written.sort(Comparator.comparing(Written::text, CodePoints::compare));
    return written;
  }
}
