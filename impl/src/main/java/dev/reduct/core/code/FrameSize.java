package dev.reduct.core.code;

import java.util.BitSet;

/**
 * The most bytes that a frame of one function holds: itself, its locals, and a box for each slot
 * that may have a number. Whatever else a slot points to is code, or was counted when it was made.
 */
public final class FrameSize {
  /** No frame takes less. */
  private static final int FRAME_BYTES = 24;

  private static final int ARRAY_BYTES = 16;
  private static final int SLOT_BYTES = 4;
  private static final int BOX_BYTES = 24;

  /** Of a {@code try}, which shares its locals with a call, and of a call that keeps none. */
  static final FrameSize WITHOUT_LOCALS = new FrameSize(FRAME_BYTES);

  /** Tallies the slots of a function while it is assembled. */
  static final class Tally {
    /** What the function's instructions refer to. It is complete after {@link #finish}. */
    final FrameSize frameSize = new FrameSize(0);

    private final BitSet boxes = new BitSet();

    Tally(int parameters) {
      boxes.set(1, parameters + 1);
    }

    void holdsAnything(int slot) {
      if (slot >= 0) {
        boxes.set(slot);
      }
    }

    void holds(int slot, Expression value) {
      if (mayBeNewBox(value)) {
        holdsAnything(slot);
      }
    }

    void finish(int slots) {
      frameSize.bytes = bytes(slots, boxes.cardinality());
    }
  }

  private int bytes;

  private FrameSize(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the size of a frame that holds arguments, and has a slot for their function. */
  static FrameSize ofArguments(int count) {
    return new FrameSize(bytes(count + 1, count));
  }

  public int bytes() {
    return bytes;
  }

  private static int bytes(int slots, int boxes) {
    return FRAME_BYTES + ARRAY_BYTES + SLOT_BYTES * (slots + slots % 2) + BOX_BYTES * boxes;
  }

  /** A cell may be given another content, and then the slot alone holds the old one. */
  private static boolean mayBeNewBox(Expression value) {
    return switch (value) {
      case Expression.Local local -> true;
      case Expression.Unary unary ->
          switch (unary.operation()) {
            case SUCC, PRED, DEREF -> true;
            default -> false;
          };
      case Expression.Binary binary ->
          switch (binary.operation()) {
            case PLUS, MINUS, TIMES, DIVIDE, REMAINDER, TIMES_FLOAT, HOST_CALL -> true;
            default -> false;
          };
      default -> false;
    };
  }
}
