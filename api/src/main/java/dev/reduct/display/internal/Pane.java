package dev.reduct.display.internal;

import dev.reduct.markup.Excerpt;
import java.util.List;

/** One part of a scene's picture: a title over rows, which the page draws as the shape says. */
public record Pane(Shape shape, String title, List<Row> rows) {
  /** The width to which a term is broken. */
  public static final int COLUMNS = 68;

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
    private static final int LONGEST_PROCESS = 400;

    /** Returns the row of a process in a tree, cut short if it is long. */
    public static Row process(int depth, String label, Object process) {
      return new Row(depth, label, Marked.plain(Excerpt.of(process.toString(), LONGEST_PROCESS)));
    }

    public static Row of(String label, String text) {
      return new Row(0, label, Marked.plain(text));
    }
  }

  public static Pane of(Shape shape, String title, Marked text) {
    return new Pane(shape, title, List.of(new Row(0, "", text)));
  }

  /** Returns what the line of a trace says besides its rule. */
  public static Pane caption(String rule, String line) {
    return caption(line.substring(rule.length()).strip());
  }

  public static Pane caption(String words) {
    return of(Shape.CAPTION, "", Marked.plain(words));
  }
}
