package dev.reduct.core.engine.run;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Outcome;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state shared by runs on one set of cells: a run and its callbacks, or the calls of one
 * export's functions. They take turns, so only one of them uses this at a time.
 */
public final class Lineage {
  private final @Nullable Object export;
  private Heap settled;
  private Set<Integer> pinned = HashSet.empty();

  /** Starts the lineage of a run that is no call of an exported function. */
  Lineage() {
    this(null, Heap.EMPTY);
  }

  /** Starts one with these cells. All that come from the same {@code export} share their limits. */
  public Lineage(@Nullable Object export, Heap cells) {
    this.export = export;
    this.settled = cells;
  }

  /** Returns the store that the last finished call of an exported function has left. */
  public Heap settled() {
    return settled;
  }

  /** Ends an outermost call of this lineage. {@code store} is null if the call failed. */
  public void settle(@Nullable Heap store) {
    settled = Objects.requireNonNullElse(store, settled);
    pinned = HashSet.empty();
  }

  /** Returns the locations that a store must have, since Java holds functions that use them. */
  public Iterable<Integer> pinned() {
    return pinned;
  }

  /** Keeps the store of a re-entrant call that has finished, and pins the cells of its result. */
  Outcome settleInside(Outcome outcome) {
    settled = Objects.requireNonNullElse(HostCall.storeAfter(outcome), settled);
    if (outcome instanceof Outcome.Returned returned) {
      new Mentions(this::pin).in(returned.value());
    }
    return outcome;
  }

  boolean sharesLimitsWith(Lineage other) {
    return this == other || (export != null && export.equals(other.export));
  }

  private void pin(Node node) {
    if (node instanceof LocNode location) {
      pinned = pinned.add(location.index());
    }
  }
}
