package dev.reduct.core.engine.reduce;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
  private final CopyCounter copies;
  private final Heap start;
  private Heap heap;
  private final List<Heap.Cell> newCells = new ArrayList<>();
  private final Map<Integer, Heap.Cell> changedCells = new HashMap<>();
  private final List<Term> newShared = new ArrayList<>();
  private final Map<SharedNode, Term> changedShared = new HashMap<>();

  /** The cells and shared terms of the starting heap that a snapshot has seen changed. */
  private Set<Term> rewritten = Set.of();

  private @Nullable Set<Node> chargedBinders;
  private @Nullable Map<GlobalNode, Term> definitions;

  public Memory(Heap heap, Meter meter) {
    this.start = heap;
    this.copies = new CopyCounter(meter);
    this.heap = heap;
    this.meter = meter;
  }

  public CopyCounter copies() {
    return copies;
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
    return share(term, "t");
  }

  /** Does the same for the value of a variable, after which a trace names it. */
  Term share(Term term, String variable) {
    if (TermNode.valued(term) || term instanceof SharedNode || term instanceof VarNode) {
      return term;
    }
    meter.allocate(1);
    copies.sharing();
    SharedNode reference = new SharedNode(heap.nextShared() + newShared.size(), variable);
    newShared.add(term);
    return reference;
  }

  List<Term> shareAll(List<Term> terms, List<String> variables) {
    return IntStream.range(0, terms.size())
        .mapToObj(i -> share(terms.get(i), variables.get(i)))
        .toList();
  }

  /** Returns the one shared term of this run for a definition. */
  Term shareDefinition(GlobalNode name, Term value) {
    if (definitions == null) {
      definitions = new HashMap<>();
    }
    return definitions.computeIfAbsent(name, it -> share(value, name.name()));
  }

  /** Returns {@code value} with each part shared, if it is a data form. */
  public Term shareParts(Term value) {
    if (TermNode.valued(value) || !Operands.isData(value)) {
      return value;
    }
    copies.replacing(value);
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
    if (newCells.isEmpty()
        && changedCells.isEmpty()
        && newShared.isEmpty()
        && changedShared.isEmpty()) {
      return heap;
    }
    changedCells.forEach(this::commit);
    changedShared.forEach(this::commit);
    newCells.forEach(cell -> heap = heap.with(heap.nextLocation(), cell));
    newShared.forEach(term -> heap = heap.withShared(new SharedNode(heap.nextShared()), term));
    newCells.clear();
    changedCells.clear();
    newShared.clear();
    changedShared.clear();
    return heap;
  }

  /** Returns {@code term} with the shared terms written out. */
  public Term expand(Term term) {
    if (!hasShared() || term instanceof NatLitNode) {
      return term;
    }
    if (meter.boundsAllocation()) {
      new Reachability(this, Heap.EMPTY, this::charge).from(term);
    }
    return snapshot().expand(term);
  }

  /** Returns the store for callbacks, in which the shared terms will be written out. */
  Heap lend() {
    Heap store = snapshot();
    if (hasShared() && meter.boundsAllocation()) {
      store.locations().forEach(new Reachability(this, Heap.EMPTY, this::charge)::from);
    }
    return store;
  }

  /** Takes on the cells that a callback has made or written. */
  void takeCells(Heap changes) {
    snapshot();
    for (Term.Loc location : changes.locations()) {
      commit(location.index(), Objects.requireNonNull(changes.cell(location.index())));
    }
    heap = heap.withNextLocation(changes.nextLocation());
  }

  /**
   * Returns the store that a job ends with. Of the new cells and shared terms, it lacks those that
   * the job lets go and that nothing reaches.
   */
  public Heap finalStore(Job job, Term result) {
    int next = heap.nextLocation() + newCells.size();
    int made = next - start.nextLocation();
    int kept = job.keepsEveryCell() ? made : Math.min(made, Job.CELLS_ALWAYS_KEPT);
    // What a callback leaves is read, and charged, by the run around it.
    boolean charges = meter.boundsAllocation() && meter.nesting() == 0;
    if (kept == made && newShared.isEmpty() && !charges) {
      return snapshot();
    }
    Reachability reached =
        new Reachability(this, start, meter.boundsAllocation() ? this::charge : null);
    reached.from(result);
    IntStream.range(0, kept).forEach(i -> reached.from(Term.Loc.of(start.nextLocation() + i)));
    job.lineage().pinned().forEach(location -> reached.from(Term.Loc.of(location)));
    changedCells.keySet().forEach(location -> reached.rewrite(Term.Loc.of(location)));
    changedShared.keySet().forEach(reached::rewrite);
    rewritten.forEach(reached::rewrite);
    return reached.store().withNextLocation(next);
  }

  private boolean hasShared() {
    return heap.nextShared() > 0 || !newShared.isEmpty();
  }

  /**
   * Charges for the copy that reading the body of a delayed binder will make. Expanding shared
   * terms may make another.
   */
  private void charge(BinderNode<?, ?> binder) {
    long bytes = Bytes.owedBy(binder);
    if (bytes > 0) {
      if (chargedBinders == null) {
        chargedBinders = Collections.newSetFromMap(new IdentityHashMap<>());
      }
      if (chargedBinders.add(binder)) {
        meter.occupy(hasShared() ? 2 * bytes : bytes);
      }
    }
  }

  private void commit(int location, Heap.Cell cell) {
    heap = heap.with(location, cell);
    if (location < start.nextLocation()) {
      noteRewritten(Term.Loc.of(location));
    }
  }

  private void noteRewritten(Term reference) {
    if (rewritten.isEmpty()) {
      rewritten = new HashSet<>();
    }
    rewritten.add(reference);
  }

  private void commit(SharedNode reference, Term term) {
    heap = heap.withShared(reference, term);
    if (reference.id() < start.nextShared()) {
      noteRewritten(reference);
    }
  }
}
