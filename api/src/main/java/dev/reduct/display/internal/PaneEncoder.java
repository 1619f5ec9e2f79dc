package dev.reduct.display.internal;

import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.markup.BookSigns;
import dev.reduct.markup.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Writes the panes of one scene after another, as {@code panes.js} reads them. A step leaves most
 * rows alone, so those of the last scene are not laid out again.
 */
final class PaneEncoder {
  private static final int FEWEST_COLUMNS = 52;
  private static final int COLUMNS_PER_LEVEL = 4;

  private record Layout(Marked text, int columns) {}

  private Map<Layout, String> earlier = new HashMap<>();
  private Map<Layout, String> current = new HashMap<>();

  List<String> encode(List<Pane> scene) {
    earlier = current;
    current = new HashMap<>();
    return scene.stream().map(this::encode).toList();
  }

  private String encode(Pane pane) {
    StringJoiner parts = new StringJoiner(",", "[", "]");
    parts.add(Json.of(pane.shape().name())).add(Json.of(pane.title()));
    for (Row row : pane.rows()) {
      Layout layout = new Layout(row.text(), columns(pane.shape(), row));
      String text = current.computeIfAbsent(layout, this::laidOut);
      parts.add("[" + row.depth() + "," + Json.of(BookSigns.in(row.label())) + "," + text + "]");
    }
    return parts.toString();
  }

  /** Returns what comes before the highlight, in it and after it. */
  private String laidOut(Layout layout) {
    String known = earlier.get(layout);
    if (known != null) {
      return known;
    }
    Marked fitted = layout.text().fitted(layout.columns());
    return Json.of(
        Stream.of(
                fitted.text().substring(0, fitted.start()),
                fitted.text().substring(fitted.start(), fitted.end()),
                fitted.text().substring(fitted.end()))
            .map(BookSigns::in)
            .toList());
  }

  private static int columns(Shape shape, Row row) {
    return switch (shape) {
      case BEFORE, AFTER -> Pane.COLUMNS;
      case TREE, NEST -> Math.max(FEWEST_COLUMNS, Pane.COLUMNS - COLUMNS_PER_LEVEL * row.depth());
      case STACK, TABLE, MESSAGE, CAPTION -> Integer.MAX_VALUE;
    };
  }
}
