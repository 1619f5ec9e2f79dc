package dev.reduct.stack;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one deep job: the caller, and the helpers that lend it their stacks. They act as
 * one thread. Only one has the turn, and the interrupt flag travels with the turn.
 *
 * <p>Helpers are platform threads of the job's own, so it waits for no scheduler and no pool.
 * Passing the turn needs no memory, so a full heap cannot keep a failure from passing up.
 */
final class Relay {
  /** A thread that lends its stack to the relay, until it is closed. */
  static final class Helper extends Thread implements AutoCloseable {
    final Relay relay;

    private final Runnable awaitingEnd = this::awaitEnd;
    private Thread lender = Thread.currentThread();
    private @Nullable Task<?> next;

    private Helper(Relay relay, long stackBytes) {
      super(null, null, "reduct-depth", stackBytes, false);
      this.relay = relay;
      setDaemon(true);
    }

    /** Starts a helper in the relay of the current thread, or in a new one. */
    static Helper withStack(long bytes) {
      Relay relay = Thread.currentThread() instanceof Helper self ? self.relay : new Relay();
      Helper helper = new Helper(relay, bytes);
      helper.start();
      return helper;
    }

    /** Returns the result of {@code work}, run on this helper. */
    <T extends @Nullable Object> T perform(Supplier<T> work) {
      Task<T> task = new Task<>(work);
      next = task;
      relay.lendTurnTo(this);
      return task.result();
    }

    @Override
    public void close() {
      relay.lendTurnTo(this);
      Carrier.keptWhile(awaitingEnd);
    }

    @Override
    public void run() {
      relay.awaitTurn();
      while (next != null) {
        next.run();
        next = null;
        relay.passTo(lender);
        relay.awaitTurn();
      }
      relay.passTo(lender);
    }

    private void awaitEnd() {
      boolean wasInterrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException e) {
          wasInterrupted = true;
        }
      }
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The turn often comes back sooner than a parked thread wakes. */
  private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 1_000 : 0;

  private final Thread caller = Thread.currentThread();
  private final Runnable parking = this::parkUntilTurn;
  private volatile Thread turn = caller;
  private volatile boolean isInterrupted;

  /** The user's code that a helper waits for. */
  private @Nullable Task<?> request;

  private Relay() {}

  /** Returns the result of {@code code}, which the waiting caller runs for this helper. */
  <T extends @Nullable Object> T onCaller(Supplier<T> code) {
    Task<T> task = new Task<>(code);
    request = task;
    passTo(caller);
    awaitTurn();
    return task.result();
  }

  /** Waits until the helper is done. Meanwhile the caller serves the requests of all helpers. */
  private void lendTurnTo(Helper helper) {
    helper.lender = Thread.currentThread();
    passTo(helper);
    awaitTurn();
    while (request != null) {
      Task<?> served = request;
      request = null;
      served.run();
      passTo(served.asker);
      awaitTurn();
    }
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
      Carrier.keptWhile(parking);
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
}
