package dev.reduct.core.engine.code;

/**
 * The most bytes that a frame holds at one site: itself, its locals, and a box for each slot that
 * may have a number. Whatever else a slot points to is code, or was counted when it was made.
 */
public final class FrameSize {
  /** No frame takes less. */
  private static final int FRAME_BYTES = 24;

  private static final int ARRAY_BYTES = 16;
  private static final int SLOT_BYTES = 4;

  /** A number takes less than this, which is for a copy out of its {@link Wrappers}. */
  private static final int BOX_BYTES = 32;

  /**
   * The size of a {@code try} frame, which shares its locals with a call, and of a call frame that
   * keeps none.
   */
  static final FrameSize WITHOUT_LOCALS = new FrameSize();

  private int bytes = FRAME_BYTES;

  FrameSize() {}

  /** Returns the size of a frame that holds arguments, and has a slot for their function. */
  static FrameSize ofArguments(int count) {
    FrameSize size = new FrameSize();
    size.setLocals(count + 1, count);
    return size;
  }

  public int bytes() {
    return bytes;
  }

  static int bytes(int slots, int boxes) {
    return FRAME_BYTES + ARRAY_BYTES + SLOT_BYTES * (slots + slots % 2) + BOX_BYTES * boxes;
  }

  /** A site is assembled before the code that leads to it, so its size is filled in later. */
  void setLocals(int slots, int boxes) {
    bytes = bytes(slots, boxes);
  }
}
