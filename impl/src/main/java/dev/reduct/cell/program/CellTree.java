package dev.reduct.cell.program;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Components;
import dev.reduct.cell.reduce.ValueWriter;
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * A cell as an outcome shows it: its name, and the cells of its sides, sorted. Trees are compared
 * by their text without writing it, so that a deep one is not copied at each level.
 */
final class CellTree {
  private static final int END = -1;

  /** Strings and trees. */
  private final List<Object> pieces = new ArrayList<>();

  private CellTree(CellProc.Cell cell, Depth depth) {
    pieces.add(ValueWriter.written(cell.name()));
    depth.run(() -> addSide("(", cell.membrane(), ")", depth));
    depth.run(() -> addSide("[", cell.plasm(), "]", depth));
  }

  /** Returns the trees of the cells among these parts, sorted. */
  static List<CellTree> sorted(List<?> parts, Depth depth) {
    List<CellTree> trees = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof CellProc.Cell cell) {
        trees.add(new CellTree(cell, depth));
      }
    }
    trees.sort(CellTree::compare);
    return trees;
  }

  private void addSide(String opening, CellProc side, String closing, Depth depth) {
    String before = opening;
    List<CellTree> trees = sorted(Components.of(side), depth);
    for (CellTree tree : trees) {
      pieces.add(before);
      pieces.add(tree);
      before = " | ";
    }
    if (!trees.isEmpty()) {
      pieces.add(closing);
    }
  }

  private static int compare(CellTree one, CellTree other) {
    Reader left = new Reader(one);
    Reader right = new Reader(other);
    while (true) {
      int c = left.next();
      int order = Integer.compare(c, right.next());
      if (order != 0 || c == END) {
        return order;
      }
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Reader reader = new Reader(this);
    for (int c = reader.next(); c != END; c = reader.next()) {
      text.appendCodePoint(c);
    }
    return text.toString();
  }

  /** Gives the code points of a tree's text, one at a time. */
  private static final class Reader {
    private final Deque<Iterator<Object>> pending = new ArrayDeque<>();
    private String text = "";
    private int position;

    Reader(CellTree tree) {
      pending.push(tree.pieces.iterator());
    }

    int next() {
      while (position == text.length()) {
        if (pending.isEmpty()) {
          return END;
        }
        if (pending.element().hasNext()) {
          enter(pending.element().next());
        } else {
          pending.pop();
        }
      }
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      return c;
    }

    private void enter(Object piece) {
      if (piece instanceof CellTree tree) {
        pending.push(tree.pieces.iterator());
      } else {
        text = (String) piece;
        position = 0;
      }
    }
  }
}
