package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Run;
import dev.reduct.stack.Depth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How much of Java's stack the compiled code of a run may use. Any room gives the same result, but
 * a recursion that does not fit is slower. So a run that often uses up its room gets more: first on
 * the caller's stack, and then on a helper thread, unless it often calls the host.
 */
final class Room {
  /** 38 kB, which leave a host function some room on a stack of 256 kB. */
  private static final int FIRST_UNITS = 150;

  private static final int MOST_UNITS_ON_CALLER = 1_200;
  private static final int OVERFLOWS_BEFORE_GROWING = 8;

  /** A room with fewer waiting calls than one in so many units was filled by tail calls. */
  private static final int MOST_UNITS_PER_FRAME = 16;

  /** More would cost time: HotSpot may deoptimise each frame, and scans all at each collection. */
  private static final long LARGE_STACK_BYTES = 64L << 20;

  private final Run run;

  /** What the stack in use has been found to afford. */
  private int mostUnits = FIRST_UNITS;

  private int units = FIRST_UNITS;
  private int overflows;

  Room(Run run) {
    this.run = run;
  }

  int units() {
    return units;
  }

  /**
   * Notes that compiled code has left so many frames, and tells whether it stopped only to drop its
   * tail calls. More room would not help those: a small stack stays in the processor's cache.
   */
  boolean wasFullOfTailCalls(int frames) {
    if (!run.isOutOfRoom) {
      return false;
    }
    run.isOutOfRoom = false;
    boolean fewWait = frames < units / MOST_UNITS_PER_FRAME;
    overflows += fewWait || units < mostUnits ? 0 : 1;
    units = fewWait ? FIRST_UNITS : mostUnits;
    return fewWait;
  }

  /** Grows if that is due, and tells whether the run should go on {@link #onLargeStack}. */
  boolean isOutgrown() {
    if (overflows < OVERFLOWS_BEFORE_GROWING || run.isOnHelper) {
      return false;
    }
    overflows = 0;
    if (mostUnits < MOST_UNITS_ON_CALLER
        && Depth.hasRoomFor(2 * mostUnits * Entry.BYTES_PER_UNIT)) {
      mostUnits *= 2;
      units = mostUnits;
      return false;
    }
    return !run.callsHostOften();
  }

  <T extends @Nullable Object> T onLargeStack(Supplier<T> work) {
    long bytes = Math.min(LARGE_STACK_BYTES, Runtime.getRuntime().maxMemory() / 2);
    int unitsOnCaller = mostUnits;
    mostUnits = (int) (bytes / 4 * 3 / Entry.BYTES_PER_UNIT);
    units = mostUnits;
    run.isOnHelper = true;
    try {
      return Depth.onStackOf(bytes, work);
    } finally {
      run.isOnHelper = false;
      mostUnits = unitsOnCaller;
      units = mostUnits;
    }
  }
}
