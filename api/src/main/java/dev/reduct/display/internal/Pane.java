package dev.reduct.display.internal;

import dev.reduct.markup.Json;
import java.util.ArrayList;
import java.util.List;

/** One part of a scene's picture: a title over rows, which the page draws as the shape says. */
public record Pane(Shape shape, String title, List<Row> rows) {
  /** How rows are drawn. */
  public enum Shape {
    /** A term, whose highlight is the redex. */
    BEFORE,
    /** A term, whose highlight is what the step made. */
    AFTER,
    /** Frames, the innermost first. */
    STACK,
    /** Labelled lines. */
    TABLE,
    /** Providers, each joined to its client by the channel that labels it. */
    TREE,
    /** Boxes within boxes: a row with a label opens one. */
    NEST,
    /** An arrow of the run's sequence diagram: the sender, the receiver and what is sent. */
    MESSAGE,
    /** Words beside the name of the rule. */
    CAPTION
  }

  /** A line of a pane. It belongs to the nearest row before it that is less deep. */
  public record Row(int depth, String label, Marked text) {
    public static Row of(String label, String text) {
      return new Row(0, label, Marked.plain(text));
    }
  }

  public static Pane of(Shape shape, String title, Marked text) {
    return new Pane(shape, title, List.of(new Row(0, "", text)));
  }

  /** Returns what the line of a trace says besides its rule. */
  public static Pane caption(String rule, String line) {
    return of(Shape.CAPTION, "", Marked.plain(line.substring(rule.length()).strip()));
  }

  private int columns(Row row) {
    return switch (shape) {
      case BEFORE, AFTER -> 68;
      case TREE, NEST -> Math.max(52, 68 - 4 * row.depth());
      case STACK, TABLE, MESSAGE, CAPTION -> Integer.MAX_VALUE;
    };
  }

  /** Returns the pane as {@code panes.js} reads it. */
  String encoded() {
    List<Object> parts = new ArrayList<>(List.of(shape.name(), title));
    for (Row row : rows) {
      Marked marked = row.text().fitted(columns(row));
      parts.add(
          List.of(
              row.depth(),
              row.label(),
              marked.text().substring(0, marked.start()),
              marked.text().substring(marked.start(), marked.end()),
              marked.text().substring(marked.end())));
    }
    return Json.of(parts);
  }
}
