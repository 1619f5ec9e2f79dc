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

  /** More would cost time: HotSpot may deoptimise each frame, and scans all at each collection. */
  private static final long LARGE_STACK_BYTES = 64L << 20;

  private final Run run;
  private int units = FIRST_UNITS;

  Room(Run run) {
    this.run = run;
  }

  int units() {
    return units;
  }

  /** Grows if that is due, and tells whether the run should go on {@link #onLargeStack}. */
  boolean isOutgrown() {
    if (run.overflows < OVERFLOWS_BEFORE_GROWING || run.isOnHelper) {
      return false;
    }
    run.overflows = 0;
    if (units < MOST_UNITS_ON_CALLER && Depth.hasRoomFor(2 * units * Entry.BYTES_PER_UNIT)) {
      units *= 2;
      return false;
    }
    return !run.callsHostOften();
  }

  <T extends @Nullable Object> T onLargeStack(Supplier<T> work) {
    long bytes = Math.min(LARGE_STACK_BYTES, Runtime.getRuntime().maxMemory() / 2);
    int unitsOnCaller = units;
    units = (int) (bytes / 4 * 3 / Entry.BYTES_PER_UNIT);
    run.isOnHelper = true;
    try {
      return Depth.onStackOf(bytes, work);
    } finally {
      run.isOnHelper = false;
      units = unitsOnCaller;
    }
  }
}
