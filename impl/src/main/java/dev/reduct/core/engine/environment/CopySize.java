package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.StackSize;
import dev.reduct.meter.LimitReached;
import dev.reduct.transition.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the bytes of the code and the values that a {@link CodeCache} makes from terms. A run
 * inside a call of Java pays for them out of the heap that its stack may have, since each level of
 * nesting has a copy of its own.
 */
final class CopySize {
  /** A run that pays until it ends. */
  private static final class Payer {
    final Thread thread = Thread.currentThread();
    final StackSize stack;
    @Nullable Payer earlier;
    long paid;

    Payer(StackSize stack, @Nullable Payer earlier, long paid) {
      this.stack = stack;
      this.earlier = earlier;
      this.paid = paid;
    }
  }

  private volatile @Nullable Payer latest;
  private long bytes;

  /**
   * Charges {@code stack} from now on. It also pays for the earlier bytes, unless an enclosing run
   * has.
   */
  synchronized void startCharging(StackSize stack) {
    latest = new Payer(stack, latest, latest == null ? 0 : latest.paid);
    add(0);
  }

  /** Runs on different threads may end in any order. */
  synchronized void stopCharging(StackSize stack) {
    if (latest != null && latest.stack == stack) {
      latest = latest.earlier;
    }
    for (Payer payer = latest; payer != null; payer = payer.earlier) {
      if (payer.earlier != null && payer.earlier.stack == stack) {
        payer.earlier = payer.earlier.earlier;
      }
    }
  }

  void add(long more) {
    if (latest == null) {
      // Most runs have no payer, and take no lock. A race can only count too little.
      bytes += more;
    } else {
      charge(more);
    }
  }

  private synchronized void charge(long more) {
    bytes += more;
    Payer payer = latest;
    if (payer == null) {
      return;
    }
    if (bytes - payer.paid > payer.stack.bytesLeft()) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    // Only its own thread writes to a stack. What a helper adds is paid on the way back.
    if (payer.thread.equals(Thread.currentThread())) {
      payer.stack.add(0, bytes - payer.paid);
      payer.paid = bytes;
    }
  }
}
