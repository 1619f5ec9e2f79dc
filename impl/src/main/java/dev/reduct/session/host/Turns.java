package dev.reduct.session.host;

import dev.reduct.errand.Errand;
import dev.reduct.errand.OwnThreads;
import dev.reduct.meter.LimitReached;
import dev.reduct.session.SessionHost;
import dev.reduct.session.machine.Port;
import dev.reduct.session.machine.Scheduler;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets many threads share one scheduler: the callers from outside, and the Java bodies.
 *
 * <p>Whoever waits for a message runs the scheduler. When no rule applies, a body sleeps until its
 * message is there, since a caller from outside may yet send. A caller from outside waits while any
 * body is awake or has yet to start; after that, nothing can come.
 */
final class Turns {
  /** What a body's thread and each of its ends keep in the heap, as a footprint counts it. */
  private static final int PARTS_PER_BODY = 96;

  private static final int PARTS_PER_ARGUMENT = 8;
  private static final long MILLIS_IN_LINE = 50;

  private final Scheduler scheduler;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final OwnThreads threads = new OwnThreads();

  /** The unfinished calls, and those of them that have not been given to the executor yet. */
  private final Set<Call> calls = new HashSet<>();

  private final List<Call> newCalls = new ArrayList<>();
  private final Set<Thread> bodies = ConcurrentHashMap.newKeySet();
  private final Map<Thread, Port> sleepers = new LinkedHashMap<>();
  private final Set<Thread> outsiders = new HashSet<>();
  private @Nullable Executor executor;
  private volatile @Nullable RuntimeException failure;
  private boolean isClosed;

  Turns(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Returns the result of {@code work}, run under the lock. */
  <T> T exclusively(Supplier<T> work) {
    enter();
    try {
      requireNotClosed();
      return work.get();
    } catch (Rejection rejection) {
      throw Diagnostics.of(rejection.report()).toException();
    } catch (LimitReached reached) {
      throw stoppedBy(reached);
    } finally {
      wakeOutsiders();
      lock.unlock();
    }
  }

  void setExecutor(Executor executor) {
    this.executor = executor;
  }

  /** Runs the configuration until {@code port} has a message, and tells whether one came. */
  boolean awaitMessage(Port port) {
    Thread self = Thread.currentThread();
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
      if (ran || !newCalls.isEmpty()) {
        launchNewCalls();
        letOthersIn();
      } else if (bodies.contains(self)) {
        sleepers.put(self, port);
        wakeOutsiders();
        park(() -> sleepers.remove(self));
      } else if (sleepers.size() < calls.size()) {
        outsiders.add(self);
        park(() -> outsiders.remove(self));
      } else {
        return false;
      }
    }
  }

  /** Queues a call. It gets a thread after the current slice, when the lock can be released. */
  void startBody(String process, SessionHost.Body body, SessionHost.Arguments arguments) {
    Call call = new Call(process, body, arguments);
    scheduler.footprint().addParts(call.parts());
    calls.add(call);
    newCalls.add(call);
  }

  /** Ends the configuration, and runs {@code cleanUp} under the lock. */
  void close(Runnable cleanUp) {
    enter();
    try {
      isClosed = true;
      calls.forEach(call -> call.errand.cancel());
      calls.clear();
      newCalls.clear();
      wakeOutsiders();
      cleanUp.run();
    } finally {
      lock.unlock();
    }
  }

  /** An executor is the host's code, and may block, so it is called without the lock. */
  private void launchNewCalls() {
    if (newCalls.isEmpty()) {
      return;
    }
    List<Call> batch = List.copyOf(newCalls);
    newCalls.clear();
    Executor chosen = executor;
    lock.unlock();
    try {
      batch.stream().takeWhile(call -> failure == null).forEach(call -> call.launch(chosen));
    } finally {
      enter();
    }
  }

  private void end(Call call, @Nullable RuntimeException thrown) {
    enter();
    try {
      if (calls.remove(call)) {
        scheduler.footprint().addParts(-call.parts());
      }
      if (thrown != null && failure == null) {
        failure = thrown;
        sleepers.keySet().forEach(LockSupport::unpark);
      }
      wakeOutsiders();
    } finally {
      lock.unlock();
    }
  }

  /** Waits without the lock for news, an interrupt or the end of the time. */
  private void park(Runnable onWaking) {
    long nanos = TimeUnit.NANOSECONDS.convert(scheduler.meter().withTimeLeft().timeout());
    lock.unlock();
    LockSupport.parkNanos(this, nanos);
    enter();
    onWaking.run();
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitReached(Limit.INTERRUPT);
    }
  }

  private void wakeSleepers() {
    for (Iterator<Map.Entry<Thread, Port>> all = sleepers.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Thread, Port> sleeper = all.next();
      if (sleeper.getValue().hasMessage()) {
        LockSupport.unpark(sleeper.getKey());
        all.remove();
      }
    }
  }

  private void wakeOutsiders() {
    outsiders.forEach(LockSupport::unpark);
  }

  /** A process that spins must not keep a body from sending. The lock is fair, so this yields. */
  private void letOthersIn() {
    wakeOutsiders();
    if (lock.hasQueuedThreads()) {
      lock.unlock();
      enter();
    }
  }

  /**
   * Takes the lock. The first in line may be a virtual thread that gets no carrier, so a caller
   * from outside jumps the queue after a while.
   */
  private void enter() {
    if (bodies.contains(Thread.currentThread())) {
      lock.lock();
      return;
    }
    boolean interrupted = false;
    boolean isIn = false;
    while (!isIn) {
      try {
        isIn = lock.tryLock(MILLIS_IN_LINE, TimeUnit.MILLISECONDS) || lock.tryLock();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static RuntimeException stoppedBy(LimitReached reached) {
    return TypeErrors.stopped("the configuration", reached.limit(), null).toException();
  }

  private void requireNotClosed() {
    if (isClosed) {
      throw new IllegalStateException("the host is closed");
    }
  }

  /** One call of a Java body. */
  private final class Call {
    final Errand errand = new Errand(this::play);

    private final String process;
    private final SessionHost.Body body;
    private final SessionHost.Arguments arguments;

    /** The thread that is handing this call to the executor. */
    private volatile @Nullable Thread launcher;

    Call(String process, SessionHost.Body body, SessionHost.Arguments arguments) {
      this.process = process;
      this.body = body;
      this.arguments = arguments;
    }

    long parts() {
      int count = arguments.types().size() + arguments.values().size() + arguments.uses().size();
      return PARTS_PER_BODY + (long) PARTS_PER_ARGUMENT * count;
    }

    void launch(@Nullable Executor chosen) {
      launcher = Thread.currentThread();
      try {
        if (chosen == null) {
          threads.start(process, errand);
        } else {
          chosen.execute(errand);
        }
      } catch (RuntimeException refusal) {
        end(this, refusal);
      } catch (Error noThread) {
        end(
            this,
            new IllegalStateException(
                "the Java body of `" + process + "` did not start", noThread));
      } finally {
        launcher = null;
      }
    }

    private void play() {
      Thread self = Thread.currentThread();
      if (self.equals(launcher)) {
        end(this, HostErrors.ranInline(process));
        return;
      }
      bodies.add(self);
      end(this, failureOfBody());
      bodies.remove(self);
    }

    private @Nullable RuntimeException failureOfBody() {
      try {
        // The executor may start this call long after the configuration has ended.
        scheduler.meter().poll();
        if (failure == null) {
          body.run(arguments);
        }
        return null;
      } catch (LimitReached reached) {
        return stoppedBy(reached);
      } catch (RuntimeException e) {
        return e;
      } catch (Exception | Error e) {
        return new IllegalStateException("the Java body of `" + process + "` failed", e);
      }
    }
  }
}
