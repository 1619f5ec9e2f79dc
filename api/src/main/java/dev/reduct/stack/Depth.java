package dev.reduct.stack;

import dev.reduct.stack.Relay.Helper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a recursive algorithm go deeper than its thread's stack.
 *
 * <p>It goes down the caller's stack in stretches of levels, and makes sure of the room for each.
 * Past a few hundred levels, or the end of that stack, it goes on with helper threads, thousands of
 * levels to each, while the thread above waits. Work that may be on a helper must call the user's
 * code through {@link UserCode}.
 *
 * <p>One instance serves one job. An exception passes up unchanged, and an interrupt passes both
 * ways.
 */
public final class Depth {
  /** The most that a level takes: a parser's dozen frames, from HotSpot's first compiler. */
  private static final int BYTES_PER_LEVEL = 4 << 10;

  /** These fit a stack of 256 kB, so a shallow job never measures its stack. */
  private static final int FIRST_LEVELS = 32;

  private static final int FIRST_LEVELS_OF_PARSER = 20;

  private static final int BYTES_PER_STRETCH = 128 << 10;

  /**
   * A stretch starts this far above the place where it was measured, so that the ways down from a
   * wide node nearby need no measuring of their own.
   */
  private static final int BYTES_OF_OVERLAP = 48 << 10;

  /** For what the deepest level calls: the first levels of another job, or the user's code. */
  private static final int SPARE_BYTES = 80 << 10;

  /** For the same on a helper, and for what the JVM keeps of each stack. */
  private static final int RESERVED_BYTES = 320 << 10;

  private static final int LEVELS_ON_CALLER = 800;

  /** To park a virtual thread, the JVM recurses over its frames, and overflows at some 2,500. */
  private static final int LEVELS_ON_VIRTUAL_CALLER = 200;

  private static final int LEVELS_PER_HELPER = 1 << 14;
  private static final int VERY_DEEP = 1 << 15;

  /** Stacks lie outside the heap, but a host with a small heap has little other memory too. */
  private static final long MOST_LEVELS = Runtime.getRuntime().maxMemory() / 128;

  // A wide node at the end of a stack would go to a helper for each child. So that end moves down
  // a little when it is first passed, and once more if it is still passed often.
  private static final int SLACK = 3;
  private static final int OFTEN = 8;

  private final int bytesPerLevel;
  private @Nullable Runnable whenVeryDeep;
  private long nextAnnouncement = VERY_DEEP;
  private int level;

  /** The helpers, from the top down. The first {@code helpers} of them are at work. */
  private List<Helper> started = List.of();

  private int helpers;

  // The levels from start up to end are known to fit the current stack.
  private int start;
  private int end = FIRST_LEVELS;

  /** How often the job has gone to a helper from the end of the current stretch. */
  private long crossings;

  public Depth() {
    this(BYTES_PER_LEVEL);
  }

  /** Makes one for a recursion whose levels are known to take at most so much stack. */
  public Depth(int bytesPerLevel) {
    this.bytesPerLevel = bytesPerLevel;
  }

  /** Makes one that runs {@code whenVeryDeep} past 32,000 levels, and at each fourfold of that. */
  public Depth(Runnable whenVeryDeep) {
    this();
    this.whenVeryDeep = whenVeryDeep;
  }

  /** Does the same for a parser, whose levels are the largest, so that fewer go unmeasured. */
  public static Depth ofParser(Runnable whenVeryDeep) {
    Depth depth = new Depth(whenVeryDeep);
    depth.end = FIRST_LEVELS_OF_PARSER;
    return depth;
  }

  /** Returns the result of {@code work}, run one level deeper. */
  public <T extends @Nullable Object> T descend(Supplier<T> work) {
    if (level < start) {
      returnToEarlierStretch();
    }
    if (level >= end && !addStretch()) {
      return onHelper(work);
    }
    level++;
    try {
      return work.get();
    } finally {
      if (--level == 0 && !started.isEmpty()) {
        closeHelpers();
      }
    }
  }

  /**
   * Goes one level deeper if that needs no measuring, and says whether it did; then the caller must
   * {@link #leave}. It spares the hottest recursions the lambda of {@link #descend}.
   */
  public boolean tryToEnter() {
    boolean hasRoom = level > 0 && level >= start && level < end;
    level += hasRoom ? 1 : 0;
    return hasRoom;
  }

  public void leave() {
    level--;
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
    try (Helper helper = Helper.withStack(bytes + RESERVED_BYTES)) {
      return helper.perform(work);
    }
  }

  private boolean addStretch() {
    int most = Thread.currentThread().isVirtual() ? LEVELS_ON_VIRTUAL_CALLER : LEVELS_ON_CALLER;
    boolean mayStay = helpers == 0 && crossings == 0 && level < most;
    if (!mayStay || !hasRoomFor(BYTES_OF_OVERLAP + BYTES_PER_STRETCH)) {
      return false;
    }
    start = end - BYTES_OF_OVERLAP / bytesPerLevel;
    end += BYTES_PER_STRETCH / bytesPerLevel;
    return true;
  }

  /** Another way down may take more stack than the last, so later stretches are measured again. */
  private void returnToEarlierStretch() {
    crossings = 0;
    while (level < start) {
      end = start + BYTES_OF_OVERLAP / bytesPerLevel;
      start -= BYTES_PER_STRETCH / bytesPerLevel;
    }
  }

  private <T extends @Nullable Object> T onHelper(Supplier<T> work) {
    if (level > MOST_LEVELS) {
      throw new OutOfMemoryError("a recursion this deep needs a larger heap");
    }
    announceIfVeryDeep();
    Helper helper = nextHelper();
    int endHere = end;
    long crossingsHere = crossings + 1;
    end = level + LEVELS_PER_HELPER;
    crossings = 0;
    helpers++;
    try {
      return helper.perform(() -> descend(work));
    } finally {
      helpers--;
      crossings = crossingsHere;
      end = crossings == 1 || crossings == OFTEN ? endHere + SLACK : endHere;
    }
  }

  private Helper nextHelper() {
    if (helpers == started.size()) {
      // The list has its room first, so that no helper is started and then lost.
      List<Helper> more = new ArrayList<>(helpers + 1);
      more.addAll(started);
      more.add(Helper.withStack((long) LEVELS_PER_HELPER * bytesPerLevel + RESERVED_BYTES));
      started = more;
    }
    return started.get(helpers);
  }

  private void closeHelpers() {
    while (!started.isEmpty()) {
      started.removeLast().close();
    }
  }

  private void announceIfVeryDeep() {
    if (level > nextAnnouncement && whenVeryDeep != null) {
      nextAnnouncement *= 4;
      whenVeryDeep.run();
    }
  }
}
