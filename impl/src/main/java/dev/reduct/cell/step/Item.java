package dev.reduct.cell.step;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.canonical.Forms;
import dev.reduct.cell.internal.CellNode;
import dev.reduct.cell.reduce.Message;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that stands in a place. */
public sealed interface Item {
  /**
   * Returns a form that is equal for structurally equivalent items. Fresh names are not renamed.
   */
  Form form();

  /** Tells whether {@code other} can stand for this item, even in a diagnostic. */
  default boolean repeats(Item other) {
    return !(this instanceof Cell || other instanceof Cell)
        && form().equals(other.form())
        && Objects.equals(span(), other.span());
  }

  private @Nullable Span span() {
    return PlacedNode.spanOf(
        switch (this) {
          case Sent sent -> sent.message().term();
          case Defined defined -> defined.reaction();
          case Pending pending -> pending.term();
          case Waiting waiting -> waiting.term();
          case Cell cell -> cell.origin;
        });
  }

  /** A message. */
  record Sent(Message message) implements Item {
    @Override
    public Form form() {
      return Forms.of(message.term());
    }
  }

  /** One reaction of a definition. */
  record Defined(CellProc.Reaction reaction) implements Item {
    @Override
    public Form form() {
      return Forms.of(reaction);
    }
  }

  /** A term that evaluation works on, or is stuck on. */
  record Pending(CellProc term) implements Item {
    @Override
    public Form form() {
      return Forms.of(term);
    }
  }

  /** A {@code pass} or a value. */
  record Waiting(CellProc term) implements Item {
    @Override
    public Form form() {
      return Forms.of(term);
    }
  }

  /** An active cell. */
  final class Cell implements Item {
    /** The term that made it, for its name and its place in the text. */
    final CellProc.Cell origin;

    final Place membrane;
    final Place plasm;

    // A cache, written without locks: a thread that misses a write only repeats some work.
    private @Nullable Form form;

    Cell(CellProc.Cell origin, Place membrane, Place plasm) {
      this.origin = origin;
      this.membrane = membrane;
      this.plasm = plasm;
    }

    @Override
    public Form form() {
      return form(new Depth());
    }

    Form form(Depth depth) {
      Form known = form;
      if (known == null) {
        Form name = Forms.of(origin.name());
        known = depth.descend(() -> Form.cell(name, membrane.form(depth), plasm.form(depth)));
        form = known;
      }
      return known;
    }

    CellProc.Cell term(Depth depth) {
      Span span = PlacedNode.spanOf(origin);
      return depth.descend(
          () -> new CellNode(origin.name(), membrane.term(depth), plasm.term(depth), span));
    }
  }
}
