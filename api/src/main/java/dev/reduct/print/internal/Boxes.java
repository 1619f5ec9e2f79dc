package dev.reduct.print.internal;

import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nesting of the forms of one line, and the blanks at which it may break. It is laid out as in
 * Oppen's algorithm, in linear time. Indentation stops at half the width.
 */
final class Boxes {
  private static final int STEP = 2;

  /** Where the further lines of a box start. */
  enum Kind {
    /** Under its first character. */
    ALIGNED,
    /** Where those of the box around it do, as the arms of a {@code case} should. */
    AT_MARGIN
  }

  /** When a blank becomes a break. */
  enum Role {
    /** If its box does not fit. */
    CLAUSE,
    /** If what follows it in its box does not fit. That is then indented. */
    OPERAND,
    /** As a clause; but between items that have no blanks, only if the next does not fit. */
    ITEM,
    /** Always: it is a line break. The next line is indented like the one where its box began. */
    LINE
  }

  private sealed interface Event {}

  private record Begin(Box box) implements Event {}

  private record End(Box box) implements Event {}

  private record Blank(Box box, Role role) implements Event {}

  private static final class Box {
    final Kind kind;
    final @Nullable Class<?> form;
    final Box parent;

    /** The box that lays this one out: itself, unless it is a link of its parent's chain. */
    Box owner = this;

    int endEvent;
    int nextBlank;
    int margin;
    int indentOfFirstLine;
    boolean hasBlanks;
    boolean hasBlanksInParts;
    boolean isBroken;

    Box(Kind kind, @Nullable Class<?> form, @Nullable Box parent) {
      this.kind = kind;
      this.form = form;
      this.parent = parent == null ? this : parent;
    }
  }

  /** The text so far, and the column and the indentation of its last line. */
  private static final class Lines {
    final StringBuilder text = new StringBuilder();
    int column;
    int indent;

    void append(String line, int from, int to) {
      for (int at = from; at < to; at++) {
        indent += column == indent && line.charAt(at) == ' ' ? 1 : 0;
        column++;
      }
      text.append(line, from, to);
    }

    void newLine(int blanks) {
      if (text.length() > Sizes.TEXT) {
        throw Sizes.textTooLarge();
      }
      text.append('\n').repeat(' ', blanks);
      column = blanks;
      indent = blanks;
    }
  }

  private final List<Event> events = new ArrayList<>();
  private final Box root = new Box(Kind.ALIGNED, null, null);
  private Box current = root;

  /** Begins the box of a {@code form}; or of a list or an item, if that is null. */
  void begin(Kind kind, @Nullable Class<?> form) {
    current = new Box(kind, form, current);
    events.add(new Begin(current));
  }

  void end() {
    current.endEvent = events.size();
    events.add(new End(current));
    current.parent.hasBlanksInParts |= current.hasBlanks || current.hasBlanksInParts;
    current = current.parent;
  }

  void blank(Role role) {
    current.hasBlanks = true;
    events.add(new Blank(current, role));
  }

  /** Returns {@code line} with breaks, given the offset of each event in it. */
  String broken(String line, int[] offsets, int width) {
    joinChains(line, offsets);
    int[] reaches = reaches(line, offsets);
    root.isBroken = line.length() > width;
    Lines out = new Lines();
    int copied = 0;
    for (int i = 0; i < offsets.length; i++) {
      out.append(line, copied, offsets[i]);
      copied = offsets[i];
      boolean overflows = out.column > width - (reaches[i] - offsets[i]);
      if (events.get(i) instanceof Begin(Box box)) {
        box.margin = box.kind == Kind.ALIGNED ? out.column : box.parent.owner.margin;
        box.indentOfFirstLine = out.indent;
        box.isBroken = overflows;
      } else if (events.get(i) instanceof Blank(Box own, Role role)) {
        Box box = own.owner;
        int margin = Math.min(width / 2, box.margin + (role == Role.OPERAND ? STEP : 0));
        boolean breaks =
            switch (role) {
              case CLAUSE -> box.isBroken;
              case OPERAND -> overflows && out.column > margin;
              case ITEM -> box.hasBlanksInParts ? box.isBroken : overflows;
              case LINE -> true;
            };
        if (breaks) {
          out.newLine(role == Role.LINE ? box.indentOfFirstLine : margin);
          copied++;
        }
      }
    }
    out.append(line, copied, line.length());
    return out.text.toString();
  }

  /** A form that ends one of its own class, as in a chain of lets, is no deeper than that. */
  private void joinChains(String line, int[] offsets) {
    for (int i = 0; i < offsets.length; i++) {
      if (events.get(i) instanceof Begin(Box box)
          && box.form != null
          && box.form == box.parent.form
          && offsets[box.endEvent] == offsets[box.parent.endEvent]
          && !line.startsWith("(", offsets[i])) {
        box.owner = box.parent.owner;
      }
    }
  }

  /**
   * For a box or a blank, returns the offset of the next blank that is not in a box within it, or
   * of an earlier line break.
   */
  private int[] reaches(String line, int[] offsets) {
    int[] reaches = new int[offsets.length];
    root.nextBlank = line.length();
    int endOfLine = line.length();
    for (int i = offsets.length - 1; i >= 0; i--) {
      switch (events.get(i)) {
        case End(Box box) -> box.nextBlank = box.parent.owner.nextBlank;
        case Begin(Box box) -> reaches[i] = Math.min(endOfLine, box.parent.owner.nextBlank);
        case Blank(Box box, Role role) -> {
          reaches[i] = Math.min(endOfLine, box.owner.nextBlank);
          endOfLine = role == Role.LINE ? offsets[i] : endOfLine;
          box.owner.nextBlank = offsets[i];
        }
      }
    }
    return reaches;
  }
}
