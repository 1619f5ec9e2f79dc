package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The local operations whose evaluation contexts are no fixed list of parts. */
public final class Operations {
  private Operations() {}

  /** Tells whether the right operand waits until the left one has shown that it is needed. */
  public static boolean isLazy(Local.Infix operator) {
    return operator == Local.Infix.AND || operator == Local.Infix.OR;
  }

  /** Returns the elements of a list that is a value. */
  public static Stream<Local> elementsOf(Local list) {
    return Stream.iterate(
            list, Local.Binary.class::isInstance, rest -> ((Local.Binary) rest).right())
        .map(cell -> ((Local.Binary) cell).left());
  }

  /** The base of {@link Local.Binary}. A cons of two values is a value. */
  public abstract static class Infix extends Phrase {
    Infix(long summary, Local.Infix operator, Local left, Local right, @Nullable Span span) {
      super(
          Summary.value(summary, operator == Local.Infix.CONS && left.isValue() && right.isValue()),
          span);
    }

    @Override
    public final @Nullable Phrase pending() {
      LocalNodes.BinaryNode it = (LocalNodes.BinaryNode) this;
      Phrase left = (Phrase) it.left();
      Phrase next = left.isValue() && !isLazy(it.operator()) ? (Phrase) it.right() : left;
      return next.isValue() ? null : next;
    }
  }

  /** The base of {@link Local.HostCall}, which evaluates its arguments from left to right. */
  public abstract static class HostCall extends Phrase {
    HostCall(long summary, @Nullable Span span) {
      super(summary, span);
    }

    abstract HostSignature signature();

    abstract List<Local> arguments();

    @Override
    public final @Nullable Phrase pending() {
      int position = leadingValues();
      return position == arguments().size() ? null : (Phrase) arguments().get(position);
    }

    @Override
    public final Phrase plug(Phrase part) {
      List<Local> plugged = new ArrayList<>(arguments());
      plugged.set(leadingValues(), (Local) part);
      return new LocalNodes.HostCallNode(signature(), plugged, span);
    }

    private int leadingValues() {
      int count = 0;
      while (count < arguments().size() && arguments().get(count).isValue()) {
        count++;
      }
      return count;
    }
  }
}
