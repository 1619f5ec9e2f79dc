package dev.reduct.jms;

import jakarta.jms.JMSException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Calls the client on other threads, so that a call can be given up. One that meets a broker on its
 * way down may otherwise hang until the peers have lost patience.
 */
final class Calls {
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("reduct-client").factory());

  /** When the call under way began, by {@link System#nanoTime}. */
  private volatile @Nullable Long start;

  <T> T within(Duration limit, Callable<T> call) throws JMSException, InterruptedException {
    start = System.nanoTime();
    Future<T> result = threads.submit(call);
    try {
      return result.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new JMSException("it has not answered for " + limit.toMillis() + " ms");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof JMSException failure) {
        throw failure;
      }
      throw new IllegalStateException(String.valueOf(e.getCause()), e.getCause());
    } finally {
      start = null;
      result.cancel(true);
    }
  }

  void run(Duration limit, Action action) throws JMSException, InterruptedException {
    within(
        limit,
        () -> {
          action.run();
          return true;
        });
  }

  boolean hasWaitedFor(Duration time) {
    Long since = start;
    return since != null && System.nanoTime() - since > time.toNanos();
  }

  void end() {
    threads.shutdown();
  }

  interface Action {
    void run() throws JMSException;
  }
}
