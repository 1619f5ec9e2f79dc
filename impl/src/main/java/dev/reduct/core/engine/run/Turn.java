package dev.reduct.core.engine.run;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.stack.StackProbe;
import dev.reduct.transition.Limit;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The meter and the cells of a run that waits for a Java function. Runs that Java starts inside the
 * call take turns on them.
 */
final class Turn {
  private static final int MOST_NESTED_CALLBACKS = 100;

  /**
   * Nested runs share the stack of Java's thread. Beyond this many, each checks that the stack has
   * room.
   */
  private static final int NESTED_UNCHECKED = 4;

  private static final int STACK_BYTES_PER_RUN = 24 << 10;

  /** A virtual thread that parks moves its frames to the heap, so its stack never looks full. */
  private static final int MOST_NESTED_IF_VIRTUAL = 300;

  final HostCall caller;
  final Job job;
  final Meter meter;
  final Crossing crossing;

  /** The call that was under way on this thread when this one began. */
  final @Nullable Turn outer;

  private final int depth;
  private final int callbacks;
  private final Supplier<Heap> storeAtCall;
  private final Lock lock = new ReentrantLock();
  private @Nullable Heap lent;
  private volatile Heap store = Heap.EMPTY;
  private volatile boolean isOver;

  Turn(
      HostCall caller,
      Job job,
      Meter meter,
      Crossing crossing,
      Supplier<Heap> storeAtCall,
      @Nullable Turn outer) {
    this.caller = caller;
    this.job = job;
    this.meter = meter;
    this.crossing = crossing;
    this.storeAtCall = storeAtCall;
    this.outer = outer;
    this.depth = Math.max(meter.nesting(), outer == null ? 0 : outer.depth + 1);
    this.callbacks = Math.max(meter.callbacks(), outer == null ? 0 : outer.callbacks);
  }

  /** Returns the nearest of {@code turn} and those around it that is {@code wanted}. */
  static @Nullable Turn innermost(@Nullable Turn turn, Predicate<Turn> wanted) {
    Turn found = turn;
    while (found != null && !wanted.test(found)) {
      found = found.outer;
    }
    return found;
  }

  /**
   * Runs {@code work} on the cells as they are now, and keeps the store that it leaves. Returns
   * null if the call has ended in the meantime.
   */
  @Nullable Outcome onCells(Function<Heap, Outcome> work) {
    meter.await(lock);
    try {
      return isOver ? null : keepingStore(work);
    } finally {
      lock.unlock();
    }
  }

  /** Does as {@link #onMeter}, for a function that a program has given to Java. */
  Outcome callingBack(Function<Meter, Outcome> work) {
    if (callbacks >= MOST_NESTED_CALLBACKS) {
      throw new LimitReached(Limit.STACK);
    }
    return nested(Meter::forCallback, work);
  }

  /** Runs {@code work} with what is left of the limits. */
  Outcome onMeter(Function<Meter, Outcome> work) {
    return nested(Meter::nested, work);
  }

  private Outcome nested(UnaryOperator<Meter> inside, Function<Meter, Outcome> work) {
    if (depth >= NESTED_UNCHECKED && !hasStackForAnother()) {
      throw new LimitReached(Limit.STACK);
    }
    meter.await(lock);
    Meter inner = inside.apply(meter);
    try {
      return work.apply(inner);
    } finally {
      meter.absorb(inner);
      lock.unlock();
    }
  }

  private boolean hasStackForAnother() {
    return (depth < MOST_NESTED_IF_VIRTUAL || !Thread.currentThread().isVirtual())
        && StackProbe.finds(STACK_BYTES_PER_RUN);
  }

  Heap store() {
    return store;
  }

  /** Lets no more callbacks start. */
  void close() {
    isOver = true;
  }

  /** Returns the answer of the closed call, once a callback on another thread has finished. */
  Answer answer(@Nullable Term result) {
    meter.await(lock);
    try {
      return lent == null ? new Answer(result, null, List.of()) : Answer.of(result, lent, store);
    } finally {
      lock.unlock();
    }
  }

  private Outcome keepingStore(Function<Heap, Outcome> work) {
    if (lent == null) {
      store = CallbackStores.withCells(storeAtCall.get());
      lent = store;
    }
    Heap settled = job.lineage().settled();
    try {
      Outcome outcome = work.apply(store);
      Heap after = HostCall.storeAfter(outcome);
      if (after != null) {
        store = after;
        settled = job.lineage().settled();
      }
      return outcome;
    } finally {
      // If the work fails its own writes are lost, but those of a finished re-entrant call are
      // kept.
      if (job.lineage().settled() != settled) {
        store = job.lineage().settled();
      }
    }
  }
}
