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
  private static final int FIRST_LEVELS = 24;

  private static final int LEVELS_PER_STRETCH = 32;
  private static final int STRETCHES_ON_CALLER = 24;

  /** To park a virtual thread, the JVM recurses over its frames, and overflows at some 2,500. */
  private static final int STRETCHES_ON_VIRTUAL_CALLER = 7;

  private static final int LEVELS_PER_HELPER = 1 << 14;

  /** Stacks lie outside the heap, but a host with a small heap has little other memory too. */
  private static final long MOST_LEVELS = Runtime.getRuntime().maxMemory() / 128;

  private static final int MOST_SLACK = 16;

  private @Nullable Runnable whenVeryDeep;
  private int room = FIRST_LEVELS;
  private int slack = MOST_SLACK / 2;
  private int stretches;
  private int helpers;

  public Depth() {}

  /** Makes one that runs {@code whenVeryDeep} when it first passes some 16,000 levels. */
  public Depth(Runnable whenVeryDeep) {
    this.whenVeryDeep = whenVeryDeep;
  }

  /** Returns the result of {@code work}, run one level deeper. */
  public <T extends @Nullable Object> T descend(Supplier<T> work) {
    if (room <= 0) {
      return inNewStretch(work);
    }
    room--;
    try {
      return work.get();
    } finally {
      room++;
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
    int slackHere = slack;
    slack = MOST_SLACK;
    stretches++;
    try {
      if (mayStayOnCaller() && hasRoomFor(LEVELS_PER_STRETCH * BYTES_PER_LEVEL)) {
        room = LEVELS_PER_STRETCH;
        return work.get();
      }
      room = LEVELS_PER_HELPER;
      return onNewHelper(work);
    } finally {
      stretches--;
      // Move the boundary down, or a wide node that sits on it would cross it for each child.
      room = slackHere > 0 ? 1 : 0;
      slack = Math.max(0, slackHere - 1);
    }
  }

  private boolean mayStayOnCaller() {
    boolean isVirtual = Thread.currentThread().isVirtual();
    return helpers == 0
        && stretches <= (isVirtual ? STRETCHES_ON_VIRTUAL_CALLER : STRETCHES_ON_CALLER);
  }

  private <T extends @Nullable Object> T onNewHelper(Supplier<T> work) {
    if ((long) helpers * LEVELS_PER_HELPER > MOST_LEVELS) {
      throw new OutOfMemoryError("a recursion this deep needs a larger heap");
    }
    Runnable once = whenVeryDeep;
    if (helpers == 1 && once != null) {
      whenVeryDeep = null;
      once.run();
    }
    helpers++;
    try {
      return onStackOf((long) LEVELS_PER_HELPER * BYTES_PER_LEVEL, work);
    } finally {
      helpers--;
    }
  }
}
