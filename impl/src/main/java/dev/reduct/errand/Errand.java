package dev.reduct.errand;

import org.jspecify.annotations.Nullable;

/** Work for a thread that may belong to a pool, so it is interrupted only while the work runs. */
public final class Errand implements Runnable {
  private final Runnable work;
  private @Nullable Thread runner;
  private boolean isCancelled;

  public Errand(Runnable work) {
    this.work = work;
  }

  @Override
  public void run() {
    if (begin()) {
      try {
        work.run();
      } finally {
        end();
      }
    }
  }

  /** Interrupts the work, or keeps it from starting. Tells whether it is still running. */
  public synchronized boolean cancel() {
    isCancelled = true;
    if (runner != null) {
      runner.interrupt();
    }
    return runner != null;
  }

  private synchronized boolean begin() {
    runner = isCancelled ? null : Thread.currentThread();
    return !isCancelled;
  }

  private synchronized void end() {
    runner = null;
    if (isCancelled) {
      Thread.interrupted();
    }
  }
}
