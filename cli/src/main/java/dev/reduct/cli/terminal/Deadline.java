package dev.reduct.cli.terminal;

import io.vavr.control.Option;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Applies {@code --timeout} to all the work on a file; the library times only single runs. When the
 * time is up the work is interrupted, and abandoned if it still does not end.
 */
public final class Deadline {
  /** A JVM that has just started is slow, and that is not the program's fault. */
  private static final Duration WARM_UP = Duration.ofMillis(500);

  private static final Duration WIND_DOWN = Duration.ofSeconds(1);

  private final FutureTask<Exit> task;
  private final Thread worker;

  private Deadline(Supplier<Exit> work) {
    this.task = new FutureTask<>(work::get);
    this.worker = Thread.ofPlatform().name("reduct-work").daemon().unstarted(task);
  }

  /** Returns the exit of {@code work} on {@code file}, or reports that it took too long. */
  public static Exit enforce(
      Duration timeout, String file, Terminal terminal, Supplier<Exit> work) {
    Deadline deadline = new Deadline(work);
    deadline.worker.start();
    if (deadline.endsWithin(timeout) || deadline.endsWithin(WARM_UP)) {
      return deadline.exit();
    }
    terminal.timeIsUp();
    deadline.worker.interrupt();
    if (deadline.endsWithin(WIND_DOWN) && deadline.task.state() == FutureTask.State.SUCCESS) {
      return deadline.exit();
    }
    terminal.shutOut(deadline.worker);
    return terminal.reportTimeout(file, Option.none());
  }

  private boolean endsWithin(Duration time) {
    try {
      return worker.join(time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private Exit exit() {
    if (task.state() == FutureTask.State.SUCCESS) {
      return task.resultNow();
    }
    if (task.exceptionNow() instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) task.exceptionNow();
  }
}
