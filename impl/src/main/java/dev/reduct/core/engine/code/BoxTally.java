package dev.reduct.core.engine.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link FrameSize} of each site while a function is assembled.
 *
 * <p>A function's own slots are handed out as a stack, and so are its scratch slots. So the highest
 * of each that may have been given a box on the way to a site bounds the boxes there.
 */
final class BoxTally {
  /** The JVM has one shared box for each number below this. */
  private static final long SHARED_NUMBERS = 128;

  /** The highest own slot and the highest scratch slot that may hold a box; 0 for none. */
  private record Marks(int own, int scratch) {
    static final Marks NONE = new Marks(0, 0);

    Marks and(Marks other) {
      return other.own <= own && other.scratch <= scratch
          ? this
          : new Marks(Math.max(own, other.own), Math.max(scratch, other.scratch));
    }
  }

  /** What is known of one statement. */
  static final class Point {
    private final @Nullable Point outer;

    /** Another part of the outer statement, which runs first. */
    private @Nullable Point earlier;

    /**
     * The slots that this statement writes. After assembly, also those written on the way to it.
     */
    private Marks written = Marks.NONE;

    private Marks writtenInParts = Marks.NONE;
    private @Nullable FrameSize frame;
    private boolean repeats;

    private Point(@Nullable Point outer) {
      this.outer = outer;
    }
  }

  private final int ownSlots;
  private final BitSet boxes = new BitSet();
  private final List<Point> outerFirst = new ArrayList<>();
  private Point current = new Point(null);

  BoxTally(int parameters, int ownSlots) {
    this.ownSlots = ownSlots;
    for (int slot = 1; slot <= parameters; slot++) {
      holdsAnything(slot);
    }
  }

  /** Returns the point of a part of the current statement. */
  Point newPart() {
    Point part = new Point(current);
    outerFirst.add(part);
    return part;
  }

  /** Does the same for a part that runs after all or some of another. */
  Point newPartAfter(Point earlier) {
    Point part = newPart();
    part.earlier = earlier;
    return part;
  }

  /** Makes a part the current statement, and returns the one to {@link #leaveFor} afterwards. */
  Point enter(Point part) {
    Point outer = current;
    current = part;
    return outer;
  }

  void leaveFor(Point outer) {
    current.writtenInParts = current.writtenInParts.and(current.written);
    outer.writtenInParts = outer.writtenInParts.and(current.writtenInParts);
    current = outer;
  }

  void holdsAnything(int slot) {
    if (slot >= 0) {
      boxes.set(slot);
      Marks marks = slot < ownSlots ? new Marks(slot, 0) : new Marks(0, slot);
      current.written = current.written.and(marks);
    }
  }

  void holds(int slot, Expression value) {
    if (mayBeNewBox(value)) {
      holdsAnything(slot);
    }
  }

  /** Notes that the current statement starts the function again, with the same locals. */
  void repeats() {
    current.repeats = true;
  }

  /** Returns the size of a frame at the current statement. {@link #finish} fills it in. */
  FrameSize frame() {
    FrameSize frame = new FrameSize();
    current.frame = frame;
    return frame;
  }

  /** Fills in the size of each frame, and returns the most bytes that any may have. */
  int finish(int slots) {
    Marks ofEarlierTurns = Marks.NONE;
    for (Point point : outerFirst) {
      if (point.outer != null) {
        point.written = point.written.and(point.outer.written);
      }
      if (point.earlier != null) {
        point.written = point.written.and(point.earlier.writtenInParts);
      }
      if (point.repeats) {
        ofEarlierTurns = ofEarlierTurns.and(point.written);
      }
    }
    int[] below = new int[Math.max(ownSlots, boxes.length()) + 2];
    for (int slot = 1; slot < below.length; slot++) {
      below[slot] = below[slot - 1] + (boxes.get(slot - 1) ? 1 : 0);
    }
    for (Point point : outerFirst) {
      if (point.frame != null) {
        Marks marks = point.written.and(ofEarlierTurns);
        int inScratch = marks.scratch == 0 ? 0 : below[marks.scratch + 1] - below[ownSlots];
        point.frame.setLocals(slots, below[marks.own + 1] + inScratch);
      }
    }
    return FrameSize.bytes(slots, boxes.cardinality());
  }

  /**
   * A cell may be given another content, and then the slot alone holds the old one. Compiled code
   * boxes even a constant anew when it saves a frame.
   */
  private static boolean mayBeNewBox(Expression value) {
    return switch (value) {
      case Expression.Local local -> true;
      case Expression.Constant(Long number) -> number >= SHARED_NUMBERS;
      case Expression.Unary unary ->
          switch (unary.operation()) {
            case SUCC, PRED, DEREF, UNFOLD, PAYLOAD, FOLDED_PAYLOAD, UNROLLED -> true;
            default -> false;
          };
      case Expression.Binary binary ->
          switch (binary.operation()) {
            case PLUS, MINUS, TIMES, DIVIDE, TIMES_FLOAT, HOST_CALL -> true;
            case REMAINDER -> !leavesSharedNumber(binary.right());
            default -> false;
          };
      default -> false;
    };
  }

  private static boolean leavesSharedNumber(Expression divisor) {
    return divisor instanceof Expression.Constant(Long number)
        && number > 0
        && number <= SHARED_NUMBERS;
  }
}
