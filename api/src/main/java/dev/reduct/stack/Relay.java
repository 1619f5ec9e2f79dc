package dev.reduct.stack;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one deep job: the caller, and the helpers that lend it their stacks. They act as
 * one thread. Only one has the turn, and the interrupt flag travels with the turn.
 *
 * <p>Helpers are platform threads of the job's own, so it waits for no scheduler and no pool.
 * Passing the turn allocates nothing, so a full heap cannot keep a failure from passing up.
 */
final class Relay {
  /** A thread that does one task of a relay, and ends. */
  static final class Helper extends Thread {
    final Relay relay;
    private final Task<?> task;

    private Helper(Relay relay, Task<?> task, long stackBytes) {
      super(null, null, "reduct-depth", stackBytes, false);
      this.relay = relay;
      this.task = task;
      setDaemon(true);
    }

    @Override
    public void run() {
      relay.awaitTurn();
      task.run();
      relay.passTo(task.asker);
    }
  }

  /** The user's code often answers sooner than a parked thread wakes. */
  private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 1_000 : 0;

  private final Thread caller = Thread.currentThread();
  private volatile Thread turn = caller;
  private volatile boolean isInterrupted;

  /** The user's code that a helper waits for. */
  private @Nullable Task<?> request;

  private Relay() {}

  /** Returns the relay that this thread helps in; or a new one, whose caller it is. */
  static Relay current() {
    return Thread.currentThread() instanceof Helper helper ? helper.relay : new Relay();
  }

  /** Returns the result of {@code work} on a new helper. The caller serves requests meanwhile. */
  <T extends @Nullable Object> T onHelper(long stackBytes, Supplier<T> work) {
    Task<T> task = new Task<>(work);
    Helper helper = new Helper(this, task, stackBytes);
    helper.start();
    passTo(helper);
    awaitTurn();
    while (request != null) {
      Task<?> served = request;
      request = null;
      served.run();
      passTo(served.asker);
      awaitTurn();
    }
    Carrier.keptWhile(() -> awaitEndOf(helper));
    return task.result();
  }

  /** Returns the result of {@code code}, which the waiting caller runs for this helper. */
  <T extends @Nullable Object> T onCaller(Supplier<T> code) {
    Task<T> task = new Task<>(code);
    request = task;
    passTo(caller);
    awaitTurn();
    return task.result();
  }

  private void passTo(Thread next) {
    // Only the user's code may clear the flag, and an interrupt may be on its way to a helper.
    boolean isSet = Thread.interrupted();
    if (isSet || Thread.currentThread() == caller) {
      isInterrupted = isSet;
    }
    turn = next;
    LockSupport.unpark(next);
  }

  private void awaitTurn() {
    Thread self = Thread.currentThread();
    for (int spins = 0; spins < SPINS && turn != self; spins++) {
      Thread.onSpinWait();
    }
    if (turn != self) {
      Carrier.keptWhile(this::parkUntilTurn);
    }
    if (self != caller) {
      Thread.interrupted();
    }
    if (isInterrupted) {
      self.interrupt();
    }
  }

  private void parkUntilTurn() {
    Thread self = Thread.currentThread();
    while (turn != self) {
      if (Thread.interrupted() && self == caller) {
        isInterrupted = true;
        turn.interrupt();
      } else {
        LockSupport.park(this);
      }
    }
  }

  private static void awaitEndOf(Thread helper) {
    boolean wasInterrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
