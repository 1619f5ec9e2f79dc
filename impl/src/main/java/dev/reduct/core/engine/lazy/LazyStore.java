package dev.reduct.core.engine.lazy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.lazy.Entry.Cell;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The store of one run. It loads the cells and shared terms of the starting heap as they are used,
 * and holds on to a new cell only if the final store must have it, or if Java has seen it.
 */
final class LazyStore {
  private final Heap start;
  private final Meter meter;
  private final int newCellsKept;
  private final Map<Integer, Cell> byLocation = new HashMap<>();
  private final List<Cell> opened = new ArrayList<>();
  private final List<Cell> kept = new ArrayList<>();
  private final Map<Long, Thunk> loaded = new LinkedHashMap<>();
  private final IdentityHashMap<Thunk, Long> ids = new IdentityHashMap<>(2);
  private int nextLocation;
  private boolean hasLent;

  LazyStore(Job job, Meter meter) {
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
    keepIfEarly(cell);
    return cell;
  }

  /** Returns the cell that the value {@code location} points to, if there is one. */
  @Nullable Cell at(Entry location) {
    if (location instanceof Cell cell) {
      return cell;
    }
    return location.head() instanceof LocNode written
        ? byLocation.computeIfAbsent(written.index(), this::load)
        : null;
  }

  Thunk shared(SharedNode reference) {
    Thunk thunk = loaded.get(reference.id());
    if (thunk == null) {
      thunk = new Thunk(Closure.of(start.shared(reference)));
      loaded.put(reference.id(), thunk);
      ids.put(thunk, reference.id());
    }
    return thunk;
  }

  /** Returns the id of {@code thunk} in the starting heap, if it is from there. */
  @Nullable Long idOf(Thunk thunk) {
    return ids.get(thunk);
  }

  /** Returns the new cells that the final store has even if the result does not reach them. */
  List<Cell> kept() {
    return kept;
  }

  /** Returns the cells of the starting heap that were used. */
  List<Cell> opened() {
    return opened;
  }

  /** Notes that Java has been given a term with the location of {@code cell}. */
  void lend(Cell cell) {
    byLocation.put(cell.location, cell);
    hasLent = true;
  }

  boolean hasLent() {
    return hasLent;
  }

  /** Returns the cell at {@code location}, if it is held here. */
  @Nullable Cell known(int location) {
    return byLocation.get(location);
  }

  /** Takes on the cells that callbacks have made or written. */
  void takeBack(Heap changes) {
    for (Term.Loc location : changes.locations()) {
      Heap.Cell changed = Objects.requireNonNull(changes.cell(location.index()));
      Cell cell = location.index() < nextLocation ? at(Closure.of(location)) : null;
      if (cell == null) {
        cell = entryOf(location.index(), changed);
        keepIfEarly(cell);
        lend(cell);
      }
      cell.content = Closure.of(changed.content());
    }
    nextLocation = changes.nextLocation();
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
    opened.add(entryOf(location, old));
    return opened.getLast();
  }

  private void keepIfEarly(Cell cell) {
    if (cell.location - start.nextLocation() < newCellsKept) {
      kept.add(cell);
      byLocation.put(cell.location, cell);
    }
  }

  private static Cell entryOf(int location, Heap.Cell cell) {
    Entry type = cell.type() == null ? null : Closure.of(cell.type());
    return new Cell(location, type, Closure.of(cell.content()));
  }
}
