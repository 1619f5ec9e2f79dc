package dev.reduct.core.reduce;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.run.Job;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The store of one run, and the terms that call by need shares in it.
 *
 * <p>It is a persistent heap under a mutable layer of changes, so that a read or a write takes
 * constant time, and a {@link #snapshot} costs only the changes since the last one.
 */
public final class Memory {
  private final Meter meter;
  private Heap heap;
  private final List<Heap.Cell> newCells = new ArrayList<>();
  private final Map<Integer, Heap.Cell> changedCells = new HashMap<>();
  private final List<Term> newShared = new ArrayList<>();
  private final Map<SharedNode, Term> changedShared = new HashMap<>();

  public Memory(Heap heap, Meter meter) {
    this.heap = heap;
    this.meter = meter;
  }

  /** Returns the location of a new cell. */
  Term allocate(Term content, @Nullable Type type) {
    int location = heap.nextLocation() + newCells.size();
    if (location == Integer.MAX_VALUE) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    meter.allocate(1);
    newCells.add(new Heap.Cell(content, type));
    return Term.Loc.of(location);
  }

  Heap.@Nullable Cell cell(int location) {
    int index = location - heap.nextLocation();
    if (index >= 0) {
      return index < newCells.size() ? newCells.get(index) : null;
    }
    Heap.Cell changed = changedCells.get(location);
    return changed != null ? changed : heap.cell(location);
  }

  /** Writes to a cell, and tells whether there is one. */
  boolean assign(int location, Term content) {
    Heap.Cell old = cell(location);
    if (old == null) {
      return false;
    }
    Heap.Cell cell = new Heap.Cell(content, old.type());
    if (location >= heap.nextLocation()) {
      newCells.set(location - heap.nextLocation(), cell);
    } else {
      changedCells.put(location, cell);
    }
    return true;
  }

  /** Returns a term for {@code term} that can be copied without copying work. */
  public Term share(Term term) {
    if (TermNode.valued(term) || term instanceof SharedNode) {
      return term;
    }
    meter.allocate(1);
    SharedNode reference = new SharedNode(heap.nextShared() + newShared.size());
    newShared.add(term);
    return reference;
  }

  /** Returns {@code value} with each part shared, if it is a data form. */
  public Term shareParts(Term value) {
    if (TermNode.valued(value) || !Operands.isData(value)) {
      return value;
    }
    Term[] parts = new Term[Operands.count(value)];
    Arrays.setAll(parts, position -> share(Operands.get(value, position)));
    return Operands.replace(value, 0, parts);
  }

  /** Returns the term that {@code reference} stands for, as far as it has been evaluated. */
  public Term shared(SharedNode reference) {
    long index = reference.id() - heap.nextShared();
    if (index >= 0) {
      return newShared.get((int) index);
    }
    Term changed = changedShared.get(reference);
    return changed != null ? changed : heap.shared(reference);
  }

  public void update(SharedNode reference, Term term) {
    long index = reference.id() - heap.nextShared();
    if (index >= 0) {
      newShared.set((int) index, term);
    } else {
      changedShared.put(reference, term);
    }
  }

  /** Returns the store as it is now, with every cell. */
  public Heap snapshot() {
    return commit(everything(newCells.size()), everything(newShared.size()));
  }

  /** Takes on the cells that a callback has made or written. */
  void takeCells(Heap after) {
    Heap merged = snapshot();
    for (Term.Loc location : after.locations()) {
      merged = merged.with(location.index(), Objects.requireNonNull(after.cell(location.index())));
    }
    heap = merged.withNextLocation(after.nextLocation());
  }

  /**
   * Returns the store that a job ends with. Of the cells and shared terms made since the last
   * snapshot, it lacks those that the job lets go and that nothing reaches.
   */
  public Heap finalStore(Job job, Term result) {
    int cells = newCells.size();
    int kept = job.keepsEveryCell() ? cells : Math.min(cells, Job.CELLS_ALWAYS_KEPT);
    if (kept == cells && newShared.isEmpty()) {
      return snapshot();
    }
    Reachability reached = new Reachability(heap, newCells, newShared);
    reached.from(result);
    IntStream.range(0, kept).forEach(i -> reached.from(Term.Loc.of(heap.nextLocation() + i)));
    changedCells.values().forEach(cell -> reached.from(cell.content()));
    changedShared.values().forEach(reached::from);
    return commit(reached.cells(), reached.shared());
  }

  private Heap commit(BitSet cells, BitSet shared) {
    int firstCell = heap.nextLocation();
    long firstShared = heap.nextShared();
    changedCells.forEach((location, cell) -> heap = heap.with(location, cell));
    changedShared.forEach((reference, term) -> heap = heap.withShared(reference, term));
    for (int i = cells.nextSetBit(0); i >= 0; i = cells.nextSetBit(i + 1)) {
      heap = heap.with(firstCell + i, newCells.get(i));
    }
    for (int i = shared.nextSetBit(0); i >= 0; i = shared.nextSetBit(i + 1)) {
      heap = heap.withShared(new SharedNode(firstShared + i), newShared.get(i));
    }
    heap = heap.withNextLocation(firstCell + newCells.size());
    newCells.clear();
    changedCells.clear();
    newShared.clear();
    changedShared.clear();
    return heap;
  }

  private static BitSet everything(int count) {
    BitSet all = new BitSet(count);
    all.set(0, count);
    return all;
  }
}
