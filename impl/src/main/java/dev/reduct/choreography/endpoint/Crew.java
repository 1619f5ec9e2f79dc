package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.step.BehaviourRun;
import dev.reduct.choreography.step.BehaviourRun.Next;
import dev.reduct.errand.Errand;
import dev.reduct.errand.OwnThreads;
import dev.reduct.meter.Meter;
import dev.reduct.stack.UserCode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The work of an {@link Ensemble}'s locations on other threads. Only its caller uses it. */
final class Crew {
  private record Return(Role location, @Nullable Throwable thrown) {}

  /** How long interrupted work gets to finish, once the run's time is up. */
  private static final Duration GRACE = Duration.ofMillis(100);

  /** After so many steps a location gives up its thread, which another may be waiting for. */
  private static final int STEPS_PER_ERRAND = 1 << 17;

  private final @Nullable Executor executor;
  private final Meter clock;
  private final OwnThreads threads = new OwnThreads();
  private final Map<Role, Lane> lanes = new HashMap<>();
  private final Map<Role, Errand> errands = new HashMap<>();
  private final BlockingQueue<Return> returns = new LinkedTransferQueue<>();
  private volatile boolean isDismissed;

  Crew(@Nullable Executor executor, Meter clock) {
    this.executor = executor;
    this.clock = clock;
  }

  /** Has a location compute, until it needs a peer. */
  void start(BehaviourRun run) {
    Role l = run.location();
    Errand errand = new Errand(() -> returns.add(compute(run)));
    errands.put(l, errand);
    Objects.requireNonNullElseGet(executor, () -> laneOf(l)).execute(errand);
  }

  boolean isIdle() {
    return errands.isEmpty();
  }

  boolean hasReturn() {
    return !returns.isEmpty();
  }

  /** Waits for some location's work to end, and returns that location or throws what it threw. */
  Role awaitReturn() {
    Return back = null;
    while (back == null) {
      clock.poll();
      back = nextReturn(clock.withTimeLeft().timeout());
    }
    if (back.thrown() != null) {
      throw UserCode.rethrown(back.thrown());
    }
    return back.location();
  }

  /** Ends the thread of a location that has ended. */
  void release(Role l) {
    Lane lane = lanes.get(l);
    if (lane != null) {
      lane.close();
    }
  }

  /** Interrupts the remaining work and waits briefly. Work that still runs is abandoned. */
  void dismiss() {
    isDismissed = true;
    errands.values().removeIf(errand -> !errand.cancel());
    lanes.values().forEach(Lane::close);
    while (!isIdle() && nextReturn(clock.withTimeLeft().timeout()) != null) {
      // A failed run waits for its host functions, as long as its limits allow.
    }
    linger();
  }

  private void linger() {
    boolean interrupted = Thread.interrupted();
    long end = System.nanoTime() + GRACE.toNanos();
    while (!isIdle() && nextReturn(Duration.ofNanos(end - System.nanoTime())) != null) {
      // The run has its result, so what the work threw is dropped.
    }
    try {
      for (Lane lane : lanes.values()) {
        TimeUnit.NANOSECONDS.timedJoin(lane.thread, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable Return nextReturn(Duration patience) {
    try {
      Return back = returns.poll(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS);
      if (back != null) {
        errands.remove(back.location());
      }
      return back;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private Lane laneOf(Role l) {
    return lanes.computeIfAbsent(l, unused -> new Lane(l.name(), threads));
  }

  private Return compute(BehaviourRun run) {
    try {
      for (int left = STEPS_PER_ERRAND; left > 0 && run.next() == Next.COMPUTE; left--) {
        // A host function may swallow the interrupt, and must not be called again after it.
        if (isDismissed) {
          break;
        }
        run.compute();
      }
      return new Return(run.location(), null);
    } catch (Throwable thrown) {
      return new Return(run.location(), thrown);
    }
  }
}
