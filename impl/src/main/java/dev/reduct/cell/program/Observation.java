package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.reduce.ValueWriter;
import dev.reduct.display.internal.CodePoints;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.value.Itemized;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link CellOutcome}.
 *
 * @param cells the text of each cell at the top, sorted
 */
record Observation(List<Written> sent, List<Written> lost, List<String> cells)
    implements CellOutcome, Itemized {
  /** A message with its text. */
  record Written(CellProc.App message, String text) {}

  static CellOutcome of(
      List<CellProc.App> outputs, List<CellProc.App> undeliverable, List<CellProc.Cell> cells) {
    List<Written> sent = sorted(outputs, Sizes.TEXT);
    int used = sent.stream().mapToInt(it -> it.text().length()).sum();
    return new Observation(
        sent,
        sorted(undeliverable, Sizes.TEXT - used),
        CellTree.sorted(cells, new Depth()).stream().map(CellTree::toString).toList());
  }

  @Override
  public List<CellProc.App> outputs() {
    return sent.stream().map(Written::message).toList();
  }

  @Override
  public List<CellProc.App> undeliverable() {
    return lost.stream().map(Written::message).toList();
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    sent.forEach(it -> lines.add(it.text()));
    lost.forEach(it -> lines.add("undeliverable " + it.text()));
    cells.forEach(it -> lines.add("cell " + it));
    return List.copyOf(lines);
  }

  @Override
  public Map<String, Object> items() {
    Map<String, Object> items = new LinkedHashMap<>();
    items.put("outputs", sent.stream().map(Written::text).toList());
    items.put("undeliverable", lost.stream().map(Written::text).toList());
    items.put("cells", cells);
    return items;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observation that && lines().equals(that.lines());
  }

  @Override
  public int hashCode() {
    return lines().hashCode();
  }

  @Override
  public String toString() {
    return "{" + String.join("; ", lines()) + "}";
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
