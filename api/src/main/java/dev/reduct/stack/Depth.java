package dev.reduct.stack;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a recursive algorithm go as deep as the heap allows.
 *
 * <p>The first levels run on the caller's stack. Later ones run on virtual threads, a few dozen
 * levels to each, while the thread above waits. So only one thread works at a time, and a waiting
 * stack lives in the heap, where the collector does not scan it again and again.
 *
 * <p>One instance serves one job. An exception passes up unchanged, and an interrupt passes both
 * ways.
 */
public final class Depth {
  private static final int LEVELS_ON_CALLER = 128;

  // To park a virtual thread, the JVM recurses over its frames, and overflows at some 2,500. A
  // level may take 15 frames, and a job may start at the bottom of another job's levels.
  private static final int LEVELS_PER_THREAD = 64;
  private static final int LEVELS_ON_VIRTUAL_CALLER = 32;
  private static final int MOST_SLACK = 16;

  private int room =
      Thread.currentThread().isVirtual() ? LEVELS_ON_VIRTUAL_CALLER : LEVELS_ON_CALLER;
  private int slack = MOST_SLACK;
  private @Nullable Headroom headroom;

  /** Returns the result of {@code work}, run one level deeper. */
  public <T extends @Nullable Object> T descend(Supplier<T> work) {
    if (room <= 0) {
      return onFreshStack(work);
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

  /** Returns the result of {@code work}, run on a new thread with a stack of this size. */
  public static <T> T onStackOf(long bytes, Supplier<T> work) {
    Task<T> task = new Task<>(work, new Headroom());
    await(Thread.ofPlatform().name("reduct-depth").daemon().stackSize(bytes).unstarted(task));
    return task.result();
  }

  private <T extends @Nullable Object> T onFreshStack(Supplier<T> work) {
    if (headroom == null) {
      headroom = new Headroom();
    }
    headroom.secure();
    int slackHere = slack;
    room = LEVELS_PER_THREAD;
    slack = MOST_SLACK;
    Task<T> task = new Task<>(work, headroom);
    try {
      await(Thread.ofVirtual().name("reduct-depth").unstarted(task));
      return task.result();
    } finally {
      // Move the boundary down, or a wide node that sits on it would start a thread per child.
      room = slackHere > 0 ? 1 : 0;
      slack = Math.max(0, slackHere - 1);
    }
  }

  private static void await(Thread worker) {
    boolean interrupted = false;
    worker.start();
    while (true) {
      try {
        worker.join();
        break;
      } catch (InterruptedException e) {
        interrupted = true;
        worker.interrupt();
      }
    }
    if (interrupted || worker.isInterrupted()) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Task<T extends @Nullable Object> implements Runnable {
    private final Supplier<T> work;
    private final Headroom headroom;
    private final boolean interrupted = Thread.currentThread().isInterrupted();
    private @Nullable T result;
    private @Nullable Throwable failure;

    Task(Supplier<T> work, Headroom headroom) {
      this.headroom = headroom;
      this.work = work;
    }

    @Override
    public void run() {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      try {
        result = work.get();
        headroom.secure();
      } catch (Throwable thrown) {
        headroom.release();
        failure = thrown;
      }
    }

    @SuppressWarnings("NullAway") // Without a failure, the result is what the work returned.
    T result() {
      if (failure != null) {
        throw Task.<RuntimeException>unchanged(failure);
      }
      return result;
    }

    @SuppressWarnings("unchecked") // Even a checked exception from a callback keeps its identity.
    private static <E extends Throwable> RuntimeException unchanged(Throwable thrown) throws E {
      throw (E) thrown;
    }
  }
}
