package dev.reduct.choreography.endpoint;

import dev.reduct.errand.OwnThreads;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/** The thread of one location, which runs its tasks in turn. */
final class Lane implements Executor {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  final Thread thread;
  private volatile boolean isClosed;

  Lane(String name, OwnThreads threads) {
    this.thread = threads.start(name, this::serve);
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  /** Lets the thread end, once the task that it runs has. */
  void close() {
    isClosed = true;
    tasks.add(() -> {});
  }

  private void serve() {
    boolean interrupted = false;
    while (!isClosed) {
      try {
        Runnable task = tasks.take();
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        task.run();
      } catch (InterruptedException e) {
        // The host's code has interrupted its location, which the next task reports.
        interrupted = true;
      }
    }
  }
}
