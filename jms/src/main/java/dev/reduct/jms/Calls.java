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

/**
 * Calls the client on other threads, so that a call can be given up. One that meets a broker on its
 * way down may otherwise hang until the peers have lost patience.
 */
final class Calls {
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("reduct-client").factory());

  <T> T within(Duration limit, Callable<T> call) throws JMSException, InterruptedException {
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

  void end() {
    threads.shutdown();
  }

  interface Action {
    void run() throws JMSException;
  }
}
