package dev.reduct.cli.terminal;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.Supplier;

/** A status line that shows that a long search is alive. Any other output erases it. */
final class Progress implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(500);
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream screen;
  private final String activity;
  private final long start = System.nanoTime();
  private final Thread ticker = Thread.ofPlatform().daemon().unstarted(this::tick);
  private volatile long lastOutput = start;
  private volatile Supplier<String> stage = () -> "starting";
  private boolean isShown;
  private boolean isClosed;

  private Progress(PrintStream screen, String activity) {
    this.screen = screen;
    this.activity = activity;
  }

  static Progress start(PrintStream screen, String activity) {
    Progress progress = new Progress(screen, activity);
    progress.ticker.start();
    return progress;
  }

  /** Sets the text to show. The supplier is called on the ticker's thread. */
  void setStage(Supplier<String> stage) {
    this.stage = stage;
  }

  /** Clears the line, until there has been no other output for a while. */
  synchronized void hide() {
    lastOutput = System.nanoTime();
    if (isShown) {
      screen.print(ERASE_LINE);
      screen.flush();
      isShown = false;
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    hide();
    ticker.interrupt();
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(TICK);
        show();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show() {
    long now = System.nanoTime();
    if (!isClosed && now - lastOutput >= TICK.toNanos()) {
      Runtime jvm = Runtime.getRuntime();
      long megabytes = (jvm.totalMemory() - jvm.freeMemory()) >> 20;
      long seconds = Duration.ofNanos(now - start).toSeconds();
      screen.print(
          "%s%s: %s (%s s, %s MB)"
              .formatted(ERASE_LINE, activity, stage.get(), seconds, megabytes));
      screen.flush();
      isShown = true;
    }
  }
}
