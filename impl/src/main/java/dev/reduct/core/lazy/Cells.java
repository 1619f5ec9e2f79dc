package dev.reduct.core.lazy;

import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.lazy.Entry.Cell;
import dev.reduct.core.lazy.Entry.Closure;
import dev.reduct.core.lazy.Entry.Thunk;
import dev.reduct.core.run.Job;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The store of one run. It loads the cells and shared terms of the starting heap as they are used,
 * and holds on to a new cell only if the final store must have it.
 */
final class Cells {
  private final Heap start;
  private final Meter meter;
  private final int newCellsKept;
  private final Map<Integer, Cell> held = new LinkedHashMap<>();
  private final Map<Long, Thunk> loaded = new LinkedHashMap<>();
  private int nextLocation;

  Cells(Job job, Meter meter) {
    this.start = job.store();
    this.meter = meter;
    this.newCellsKept = job.keepsEveryCell() ? Integer.MAX_VALUE : Job.CELLS_ALWAYS_KEPT;
    this.nextLocation = start.nextLocation();
  }

  Cell allocate(Entry content, @Nullable Entry type) {
    if (nextLocation == Integer.MAX_VALUE) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    meter.allocate(1);
    Cell cell = new Cell(nextLocation++, type, content);
    if (cell.location - start.nextLocation() < newCellsKept) {
      held.put(cell.location, cell);
    }
    return cell;
  }

  /** Returns the cell that the value {@code location} points to, if there is one. */
  @Nullable Cell at(Entry location) {
    if (location instanceof Cell cell) {
      return cell;
    }
    return location.head() instanceof LocNode written
        ? held.computeIfAbsent(written.index(), this::load)
        : null;
  }

  Thunk shared(SharedNode reference) {
    return loaded.computeIfAbsent(
        reference.id(), id -> new Thunk(Closure.of(start.shared(reference))));
  }

  /** Returns the cells that the final store has even if the result does not reach them. */
  Collection<Cell> held() {
    return held.values();
  }

  /** Returns the shared terms of the starting heap that were used, by their ids. */
  Map<Long, Thunk> loaded() {
    return loaded;
  }

  /** Returns the starting heap, with the new locations counted. */
  Heap base() {
    return start.withNextLocation(nextLocation);
  }

  private @Nullable Cell load(int location) {
    if (location >= start.nextLocation() && location < nextLocation) {
      throw new HandOver("the term named a location before its cell was made");
    }
    Heap.Cell old = start.cell(location);
    if (old == null) {
      return null;
    }
    Entry type = old.type() == null ? null : Closure.of(old.type());
    return new Cell(location, type, Closure.of(old.content()));
  }
}
