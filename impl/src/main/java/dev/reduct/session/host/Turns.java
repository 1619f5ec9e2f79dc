package dev.reduct.session.host;

import dev.reduct.meter.LimitReached;
import dev.reduct.session.SessionHost;
import dev.reduct.session.machine.Port;
import dev.reduct.session.machine.Scheduler;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets many threads share one scheduler: the callers from outside, and the Java bodies.
 *
 * <p>Whoever waits for a message runs the scheduler. When no rule applies, a body sleeps until its
 * message is there, since a caller from outside may yet send. A caller from outside waits while any
 * body is awake; after that, nothing can come.
 */
final class Turns {
  private record Sleeper(Port port, Condition alarm) {}

  private final Scheduler scheduler;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition news = lock.newCondition();
  private final Set<Thread> bodies = new HashSet<>();
  private final Map<Thread, Sleeper> sleepers = new LinkedHashMap<>();
  private @Nullable RuntimeException failure;
  private boolean isClosed;

  Turns(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Returns the result of {@code work}, which has the configuration to itself. */
  <T> T exclusively(Supplier<T> work) {
    lock.lock();
    try {
      requireNotClosed();
      return work.get();
    } catch (Rejection rejection) {
      throw Diagnostics.of(rejection.report()).toException();
    } catch (LimitReached reached) {
      throw TypeErrors.stopped("the configuration", reached.limit(), null).toException();
    } finally {
      news.signalAll();
      lock.unlock();
    }
  }

  /** Runs the configuration until {@code port} has a message, and tells whether one came. */
  boolean awaitMessage(Port port) {
    while (true) {
      requireNotClosed();
      if (failure != null) {
        throw failure;
      }
      if (port.hasMessage()) {
        return true;
      }
      boolean ran = scheduler.runSlice();
      wakeSleepers();
      if (ran) {
        letOthersIn();
      } else if (bodies.contains(Thread.currentThread())) {
        sleep(port);
      } else if (sleepers.size() < bodies.size()) {
        await(news);
      } else {
        return false;
      }
    }
  }

  void startBody(String process, SessionHost.Body body, SessionHost.Arguments arguments) {
    Thread thread =
        Thread.ofVirtual()
            .name("reduct-" + process)
            .unstarted(() -> play(process, body, arguments));
    bodies.add(thread);
    thread.start();
  }

  void close() {
    lock.lock();
    try {
      isClosed = true;
      bodies.forEach(Thread::interrupt);
      news.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void play(String process, SessionHost.Body body, SessionHost.Arguments arguments) {
    RuntimeException thrown = null;
    try {
      body.run(arguments);
    } catch (RuntimeException e) {
      thrown = e;
    } catch (Exception | Error e) {
      thrown = new IllegalStateException("the Java body of `" + process + "` failed", e);
    }
    lock.lock();
    try {
      bodies.remove(Thread.currentThread());
      if (thrown != null && failure == null) {
        failure = thrown;
        sleepers.values().forEach(sleeper -> sleeper.alarm().signal());
      }
      news.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void sleep(Port port) {
    Sleeper sleeper = new Sleeper(port, lock.newCondition());
    sleepers.put(Thread.currentThread(), sleeper);
    news.signalAll();
    try {
      await(sleeper.alarm());
    } finally {
      sleepers.remove(Thread.currentThread());
    }
  }

  private void wakeSleepers() {
    for (Iterator<Sleeper> all = sleepers.values().iterator(); all.hasNext(); ) {
      Sleeper sleeper = all.next();
      if (sleeper.port().hasMessage()) {
        all.remove();
        sleeper.alarm().signal();
      }
    }
  }

  /** A process that spins must not keep a body from sending. The lock is fair, so this yields. */
  private void letOthersIn() {
    news.signalAll();
    if (lock.hasQueuedThreads()) {
      lock.unlock();
      lock.lock();
    }
  }

  private void requireNotClosed() {
    if (isClosed) {
      throw new IllegalStateException("the host is closed");
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is in awaitMessage.
  private static void await(Condition condition) {
    try {
      condition.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitReached(Limit.INTERRUPT);
    }
  }
}
