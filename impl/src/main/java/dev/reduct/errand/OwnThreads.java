package dev.reduct.errand;

import java.util.concurrent.Semaphore;

/**
 * The threads of a run that was given no executor. They are platform threads, which need no
 * scheduler that the host shares. Only a crowd that the system might refuse gets virtual ones.
 */
public final class OwnThreads {
  private static final int MOST_PLATFORM_THREADS = 10_000;

  private final Semaphore room = new Semaphore(MOST_PLATFORM_THREADS);

  public Thread start(String name, Runnable work) {
    if (!room.tryAcquire()) {
      return Thread.ofVirtual().name("reduct-" + name).start(work);
    }
    return Thread.ofPlatform().daemon().name("reduct-" + name).start(() -> runThenLeave(work));
  }

  private void runThenLeave(Runnable work) {
    try {
      work.run();
    } finally {
      room.release();
    }
  }
}
