package dev.reduct.core.engine.run;

import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import java.util.List;

/**
 * Bounds the cells that an exported function keeps from call to call, which no call's own limit
 * does. They are weighed only when the calls since the last time have made enough to matter.
 */
public final class KeptCells {
  private static final long MOST_BYTES = Sizes.HEAP / 4;
  private static final long BYTES_BETWEEN_WEIGHINGS = Sizes.HEAP / 16;

  private long unweighed;
  private long bytes;

  /** Throws {@link LimitReached} if the store that a call has left is too large to keep. */
  public void admit(Heap store, Meter call) {
    if (!call.boundsAllocation()) {
      return;
    }
    unweighed += call.bytesMade();
    if (unweighed > BYTES_BETWEEN_WEIGHINGS) {
      bytes = 0;
      List<Term> contents = store.locations().stream().map(it -> store.get(it).get()).toList();
      Bytes.ofNewParts(contents, List.of(), this::add);
      unweighed = 0;
    }
  }

  private void add(long more) {
    bytes += more;
    if (bytes > MOST_BYTES) {
      throw new LimitReached(Limit.ALLOCATION);
    }
  }
}
