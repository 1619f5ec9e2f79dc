package dev.reduct.stack;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a recursive algorithm go deeper than its thread's stack.
 *
 * <p>It goes down in stretches of levels. The first few hundred levels run on the caller's stack,
 * as long as that has room. The others run on helper threads, thousands to each, while the thread
 * above waits. Work that may be on a helper must call the user's code through {@link UserCode}.
 *
 * <p>One instance serves one job. An exception passes up unchanged, and an interrupt passes both
 * ways.
 */
public final class Depth {
  /** The most that a level takes: a parser's dozen frames, from HotSpot's first compiler. */
  private static final int BYTES_PER_LEVEL = 4 << 10;

  /** For what the deepest level calls: the first levels of another job, or the user's code. */
  private static final int SPARE_BYTES = 96 << 10;

  /** These fit a stack of 256 kB, so a shallow job never measures its stack. */
  private static final int FIRST_LEVELS = 32;

  private static final int LEVELS_PER_STRETCH = 32;
  private static final int LEVELS_ON_CALLER = 800;

  /** To park a virtual thread, the JVM recurses over its frames, and overflows at some 2,500. */
  private static final int LEVELS_ON_VIRTUAL_CALLER = 224;

  private static final int LEVELS_PER_HELPER = 1 << 14;

  /** Stacks lie outside the heap, but a host with a small heap has little other memory too. */
  private static final long MOST_LEVELS = Runtime.getRuntime().maxMemory() / 128;

  /** A stretch grows when its end has been crossed this often, as under a wide node. */
  private static final int OFTEN = 4;

  /** The levels by which a stretch may grow without a look at the stack. */
  private static final int SLACK = 4;

  private @Nullable Runnable whenVeryDeep;
  private int level;
  private int helpers;

  // The current stretch.
  private int start;
  private int end;
  private long crossings;

  public Depth() {}

  /** Makes one that runs {@code whenVeryDeep} when it first passes some 16,000 levels. */
  public Depth(Runnable whenVeryDeep) {
    this.whenVeryDeep = whenVeryDeep;
  }

  /** Returns the result of {@code work}, run one level deeper. */
  public <T extends @Nullable Object> T descend(Supplier<T> work) {
    if (level == 0) {
      // What is known of the stack holds only below the place where it was measured.
      end = FIRST_LEVELS;
      crossings = 0;
    } else if (level >= end) {
      return inNewStretch(work);
    }
    level++;
    try {
      return work.get();
    } finally {
      level--;
    }
  }

  /** Runs {@code work} one level deeper. */
  public void run(Runnable work) {
    descend(
        () -> {
          work.run();
          return this;
        });
  }

  /** Tells whether this thread's stack has so many bytes left, and some to spare. */
  public static boolean hasRoomFor(int bytes) {
    return StackProbe.finds(bytes + SPARE_BYTES);
  }

  /** Returns the result of {@code work}, run on a helper thread with so many bytes of stack. */
  public static <T extends @Nullable Object> T onStackOf(long bytes, Supplier<T> work) {
    // The JVM keeps some of each stack for itself.
    return Relay.current().onHelper(bytes + 4 * SPARE_BYTES, work);
  }

  private <T extends @Nullable Object> T inNewStretch(Supplier<T> work) {
    if (++crossings == OFTEN) {
      lengthenStretch();
      return descend(work);
    }
    int outerStart = start;
    int outerEnd = end;
    long outerCrossings = crossings;
    start = level;
    crossings = 0;
    try {
      if (callerHasRoomFor(LEVELS_PER_STRETCH)) {
        end = start + LEVELS_PER_STRETCH;
        return descend(work);
      }
      end = start + LEVELS_PER_HELPER;
      return onNewHelper(() -> descend(work));
    } finally {
      start = outerStart;
      end = outerEnd;
      crossings = outerCrossings;
    }
  }

  /** Another way down may take more stack than this one, so the whole stretch must fit again. */
  private void lengthenStretch() {
    if (callerHasRoomFor(end - start + LEVELS_PER_STRETCH)) {
      end += LEVELS_PER_STRETCH;
      crossings = 0;
    } else {
      end += helpers == 0 ? SLACK : LEVELS_PER_STRETCH;
    }
  }

  private boolean callerHasRoomFor(int levels) {
    int most = Thread.currentThread().isVirtual() ? LEVELS_ON_VIRTUAL_CALLER : LEVELS_ON_CALLER;
    return helpers == 0 && level < most && hasRoomFor(levels * BYTES_PER_LEVEL);
  }

  private <T extends @Nullable Object> T onNewHelper(Supplier<T> work) {
    if (level > MOST_LEVELS) {
      throw new OutOfMemoryError("a recursion this deep needs a larger heap");
    }
    Runnable once = whenVeryDeep;
    if (helpers == 1 && once != null) {
      whenVeryDeep = null;
      once.run();
    }
    helpers++;
    try {
      return onStackOf((long) (LEVELS_PER_HELPER + LEVELS_PER_STRETCH) * BYTES_PER_LEVEL, work);
    } finally {
      helpers--;
    }
  }
}
