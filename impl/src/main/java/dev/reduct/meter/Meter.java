package dev.reduct.meter;

import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** Counts what one run uses, and throws {@link LimitReached} when it has used too much. */
public final class Meter {
  /** How many steps pass between two looks at the clock and the interrupt flag. */
  public static final int STEPS_PER_POLL = 1 << 10;

  private static final Duration AS_GOOD_AS_FOREVER = Duration.ofDays(36_500);

  /** A frame with the values that it keeps alive takes about this many bytes, at the most. */
  public static final long BYTES_PER_FRAME = 256;

  /** A record of up to this many parts is one node, and a wider one is one for each so many. */
  public static final int PARTS_PER_NODE = 4;

  /** So many bytes of copies go with each node of the allocation limit. */
  public static final long BYTES_PER_NODE = 160;

  /** No limit is too small for this many bytes, so the count of a short run is of nodes alone. */
  private static final long BYTES_ALWAYS_AFFORDED = 1 << 16;

  private static final long BYTES_PER_POLL = 1 << 22;

  /** No heap is too small for this many frames, so a shallow run never asks for its size. */
  private static final long FRAMES_ALWAYS_AFFORDED = 10_000;

  /**
   * No number or string may have more words than this. Java must be able to hold it, and the heap
   * must have room for eight: its operands, and the results on the way to it.
   */
  private static final long MOST_WORDS =
      Math.min(Integer.MAX_VALUE / Long.SIZE - 1, Sizes.HEAP / 8 / Long.BYTES);

  private static final long WORDS_WORTH_A_POLL = 1 << 8;

  private final Limits limits;
  private final boolean timed;
  private final long deadline;
  private final int nesting;
  private final int callbacks;

  private final long heapForStack;

  private final long occupiedAtStart;
  private final long stepsAtStart;
  private final long allocatedAtStart;
  private @Nullable Journal journal;
  private @Nullable Meter restart;
  private long steps;
  private long nextPoll;
  private long allocated;
  private long occupied;
  private long nextWeighing = BYTES_ALWAYS_AFFORDED;
  private long frames;
  private long lastStackBytes;
  private double partLent;
  private @Nullable Frames stack;

  public Meter(Limits limits) {
    this(limits, isTimed(limits) ? System.nanoTime() + limits.timeout().toNanos() : 0);
  }

  private Meter(Limits limits, long deadline) {
    this.limits = limits;
    this.timed = isTimed(limits);
    this.deadline = deadline;
    this.frames = Math.min(limits.maxStack(), FRAMES_ALWAYS_AFFORDED);
    this.heapForStack = Sizes.HEAP;
    this.nesting = 0;
    this.callbacks = 0;
    this.stepsAtStart = 0;
    this.allocatedAtStart = 0;
    this.occupiedAtStart = 0;
  }

  private Meter(Meter earlier, boolean isNested, int callbacks) {
    this.journal = isNested ? null : earlier.journal();
    this.callbacks = callbacks;
    this.heapForStack = isNested ? earlier.heapLeftByStack() : earlier.heapForStack;
    this.nesting = isNested ? earlier.nesting + 1 : earlier.nesting;
    this.stepsAtStart = isNested ? earlier.steps : earlier.stepsAtStart;
    this.allocatedAtStart = isNested ? earlier.allocated : earlier.allocatedAtStart;
    this.steps = stepsAtStart;
    this.allocated = allocatedAtStart;
    this.occupiedAtStart = isNested ? earlier.occupied : earlier.occupiedAtStart;
    this.occupied = occupiedAtStart;
    this.limits = earlier.limits;
    this.timed = earlier.timed;
    this.deadline = earlier.deadline;
    this.frames = isNested ? 0 : earlier.frames;
  }

  private static boolean isTimed(Limits limits) {
    return limits.timeout().compareTo(AS_GOOD_AS_FOREVER) < 0;
  }

  /** Returns a meter for another run, which must end by the same time as this one. */
  public Meter withSameDeadline() {
    return new Meter(limits, deadline);
  }

  /** Returns the limits, with the time that is left as their timeout. */
  public Limits withTimeLeft() {
    return timed
        ? limits.withTimeout(Duration.ofNanos(Math.max(1, deadline - System.nanoTime())))
        : limits;
  }

  /** Returns a meter for starting the same run again: nothing is counted, but the clock runs on. */
  public Meter restarted() {
    Meter again = new Meter(this, false, callbacks);
    restart = again;
    return again;
  }

  /** Returns a meter for a run inside this one, with what this one has left. */
  public Meter nested() {
    return new Meter(this, true, callbacks);
  }

  /** Does the same for the run of a function that a program has given to Java. */
  public Meter forCallback() {
    return new Meter(this, true, callbacks + 1);
  }

  /** Takes on what a {@linkplain #nested nested} run has used. */
  public void absorb(Meter nested) {
    Meter last = nested.last();
    steps += last.steps - last.stepsAtStart;
    allocated += last.allocated - last.allocatedAtStart;
    occupied += last.occupied - last.occupiedAtStart;
  }

  /** Returns the meter of the run's last start. */
  public Meter last() {
    return restart == null ? this : restart.last();
  }

  /** Returns the number of runs around this one. */
  public int nesting() {
    return nesting;
  }

  /** Returns how many of this run and those around it are callbacks. */
  public int callbacks() {
    return callbacks;
  }

  public Limits limits() {
    return limits;
  }

  public Journal journal() {
    if (journal == null) {
      journal = new Journal();
    }
    return journal;
  }

  /** Returns the count of the bytes on this run's stack. */
  public Frames frames() {
    if (stack == null) {
      stack = new Frames(this);
    }
    return stack;
  }

  /** Counts a step that is about to be taken. */
  public void step() {
    if (steps >= nextPoll) {
      nextPoll = steps + grant();
    }
    steps++;
  }

  /**
   * Counts steps in advance, for a loop that counts them down itself, and returns how many: at
   * least one.
   */
  public int prepaySteps() {
    int granted = grant();
    steps += granted;
    return granted;
  }

  /** Takes back prepaid steps that were not taken. */
  public void refund(int unused) {
    steps -= unused;
  }

  public long steps() {
    return steps;
  }

  /** Counts nodes, cells or words of digits that are about to be made. */
  public void allocate(long count) {
    allocated += count;
    if (allocated > limits.maxAllocation()) {
      throw new LimitReached(Limit.ALLOCATION);
    }
  }

  /** Returns how many nodes a record of so many parts counts as. */
  public static int nodesOf(int parts) {
    return Math.max(1, Math.ceilDiv(parts, PARTS_PER_NODE));
  }

  /** Takes back the count of nodes that were made only to be shown to Java. */
  public void release(long count) {
    allocated -= count;
  }

  /**
   * Counts bytes of copies, bindings or frames that are about to be made. They are held to the
   * allocation limit beside the nodes, so a run of small steps counts only its steps.
   */
  public void occupy(long bytes) {
    occupied += bytes;
    if (occupied > nextWeighing) {
      weigh();
    }
  }

  /** Returns about how many bytes this run has made, at the most. */
  public long bytesMade() {
    Meter last = last();
    return (last.allocated - allocatedAtStart) * BYTES_PER_NODE + last.occupied - occupiedAtStart;
  }

  /** Tells whether allocation has a limit, without which no pass need be made just to count. */
  public boolean boundsAllocation() {
    return limits.maxAllocation() != Limits.UNBOUNDED;
  }

  /**
   * Counts one number or string that is about to be made, of so many words of 64 bits. Work on a
   * long one takes a while, so this also looks at the clock.
   */
  public void allocateValue(long words) {
    if (words > MOST_WORDS) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    allocate(words);
    if (words > WORDS_WORTH_A_POLL) {
      poll();
    }
  }

  /** Returns the two strings as one, which is counted before it is made. */
  public String concat(String left, String right) {
    allocateValue(Math.ceilDiv((long) left.length() + right.length(), Long.BYTES));
    return left.concat(right);
  }

  /** Checks that the stack may have this many frames. */
  public void checkStack(long depth) {
    checkStack(depth, BYTES_PER_FRAME);
  }

  /** Does the same for an engine whose frames take so many bytes of the heap, at the most. */
  public void checkStack(long depth, long bytesPerFrame) {
    if (depth > frames) {
      frames = Math.min(limits.maxStack(), heapForStack / bytesPerFrame);
      if (depth > frames) {
        throw new LimitReached(Limit.STACK);
      }
    }
  }

  /** Returns the heap, less the stacks and the copies of the runs that wait for this one. */
  public long heapForStack() {
    return heapForStack;
  }

  /** Notes the share of the heap that the stack takes now, for an engine that checks it itself. */
  public void noteStack(long bytes) {
    lastStackBytes = bytes;
  }

  /** Notes the part, from 0 to 1, of the heap beside the stack that copies for Java take now. */
  public void noteLoan(double part) {
    partLent = part;
  }

  /** Checks that the stack, whose depth has been checked, may take so many bytes of the heap. */
  void checkStackBytes(long bytes) {
    if (bytes > heapForStack) {
      throw new LimitReached(Limit.STACK);
    }
  }

  /**
   * Polls for a pass that takes no steps, and has done so many pieces of work. One piece may be
   * slow and the flag is cheap to read, so only the clock waits for its turn.
   */
  public void pollAfter(long pieces) {
    if (pieces % STEPS_PER_POLL == 0 || Thread.currentThread().isInterrupted()) {
      poll();
    }
  }

  /** Looks at the clock and the interrupt flag, which stays set. */
  public void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitReached(Limit.INTERRUPT);
    }
    if (timed && System.nanoTime() - deadline >= 0) {
      throw new LimitReached(Limit.TIME);
    }
  }

  /** Takes {@code turn}, or ends the wait for it at the timeout or at an interrupt. */
  public void await(Lock turn) {
    try {
      if (turn.tryLock()) {
        return;
      }
      long left = timed ? deadline - System.nanoTime() : Long.MAX_VALUE;
      if (!turn.tryLock(left, TimeUnit.NANOSECONDS)) {
        throw new LimitReached(Limit.TIME);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new LimitReached(Limit.INTERRUPT);
    }
  }

  /**
   * An engine that counts its own frames may have popped some since, so a little is always left.
   */
  private long heapLeftByStack() {
    long taken = stack != null ? stack.bytes() : lastStackBytes;
    long left = Math.max(heapForStack - taken, heapForStack / BYTES_PER_FRAME);
    return (long) (left * (1 - partLent));
  }

  private void weigh() {
    long nodes = Math.max(0, occupied - BYTES_ALWAYS_AFFORDED) / BYTES_PER_NODE;
    long nodesLeft = limits.maxAllocation() - nodes;
    if (nodesLeft < 0) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    poll();
    nextWeighing = occupied + Math.min(nodesLeft, BYTES_PER_POLL / BYTES_PER_NODE) * BYTES_PER_NODE;
  }

  private int grant() {
    poll();
    if (steps >= limits.fuel()) {
      throw new LimitReached(Limit.FUEL);
    }
    return (int) Math.min(STEPS_PER_POLL, limits.fuel() - steps);
  }
}
