package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.lazy.Entry.Cell;
import dev.reduct.core.engine.lazy.Entry.Raised;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.run.Mentions;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads back the result of a run or an argument for Java, with the cells and shared terms that it
 * reaches.
 */
final class Snapshot implements ReadBack.References {
  private final ReadBack readBack;
  private final IdentityHashMap<Thunk, SharedNode> references = new IdentityHashMap<>(4);
  private final Set<Cell> reached = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Queue<Thunk> unwrittenThunks = new ArrayDeque<>();
  private final Queue<Cell> unwrittenCells = new ArrayDeque<>();
  private final Map<Integer, Long> nodesOfCells = new HashMap<>();
  private final LazyStore cells;
  private final Consumer<Cell> onCell;
  private final Mentions mentions = new Mentions(this::mentioned);
  private Heap heap;
  private long nextShared;
  private boolean hasAllDefinitions;

  /** Starts a reading that tells {@code onCell} of each cell that it reaches. */
  Snapshot(LazyStore cells, Meter meter, Consumer<Cell> onCell) {
    this.cells = cells;
    this.onCell = onCell;
    this.readBack = new ReadBack(this, meter);
    this.heap = cells.base();
    this.nextShared = heap.nextShared();
  }

  /** Returns how a run ends that has this result. */
  static Outcome outcome(Entry result, LazyStore cells, Meter meter) {
    Snapshot state = atTheEnd(cells, meter);
    Term term = state.term(result);
    Heap store = state.store();
    if (result instanceof Raised) {
      return new Outcomes.Raised(term, store);
    }
    return result.isValue() ? new Outcomes.Returned(term, store) : new Outcomes.Stuck(term, store);
  }

  /** Returns the store of a run whose result is a term already. */
  static Heap storeOf(Term result, LazyStore cells, Meter meter) {
    Snapshot state = atTheEnd(cells, meter);
    state.term(Entry.Closure.of(result));
    return state.store();
  }

  private static Snapshot atTheEnd(LazyStore cells, Meter meter) {
    Snapshot state = new Snapshot(cells, meter, cell -> {});
    state.reachDefinitions();
    cells.kept().forEach(state::reach);
    return state;
  }

  /** Returns the term of {@code entry}, with the shared terms written out. */
  Term expanded(Entry entry) {
    Term term = term(entry);
    while (!unwrittenThunks.isEmpty()) {
      write(unwrittenThunks.remove());
    }
    return heap.expand(term);
  }

  /** Returns how many nodes this reading has counted. */
  long nodes() {
    return readBack.nodes();
  }

  /** Returns how many of those are in the copy of a cell's content. */
  long nodesOf(Term.Loc location) {
    return nodesOfCells.getOrDefault(location.index(), 0L);
  }

  @Override
  public Term to(Thunk thunk) {
    if (thunk.isEvaluated && thunk.content.head() instanceof NatLitNode numeral) {
      return numeral;
    }
    SharedNode reference = references.get(thunk);
    if (reference != null) {
      return reference;
    }
    Long id = cells.idOf(thunk);
    return reach(thunk, id != null ? id : nextShared++);
  }

  @Override
  public Term to(Cell cell) {
    reach(cell);
    return Term.Loc.of(cell.location);
  }

  private SharedNode reach(Thunk thunk, long id) {
    SharedNode reference = new SharedNode(id);
    references.put(thunk, reference);
    unwrittenThunks.add(thunk);
    return reference;
  }

  private void reachDefinitions() {
    cells.loaded().forEach((id, thunk) -> reachLoaded(thunk, id));
    hasAllDefinitions = true;
  }

  private void reachLoaded(Thunk thunk, long id) {
    if (!references.containsKey(thunk)) {
      reach(thunk, id);
    }
  }

  private void reach(Cell cell) {
    if (reached.add(cell)) {
      unwrittenCells.add(cell);
      onCell.accept(cell);
    }
  }

  /** Returns the starting heap as it is now, with the new cells that have been reached. */
  Heap store() {
    reachDefinitions();
    cells.opened().forEach(this::reach);
    while (!unwrittenCells.isEmpty() || !unwrittenThunks.isEmpty()) {
      if (unwrittenCells.isEmpty()) {
        write(unwrittenThunks.remove());
      } else {
        write(unwrittenCells.remove());
      }
    }
    return heap;
  }

  private void write(Cell cell) {
    long before = nodes();
    Type type = cell.type == null ? null : (Type) readBack.read(cell.type);
    heap = heap.with(cell.location, new Heap.Cell(term(cell.content), type));
    nodesOfCells.put(cell.location, nodes() - before);
  }

  private void write(Thunk thunk) {
    heap = heap.withShared(Objects.requireNonNull(references.get(thunk)), term(thunk.content));
  }

  /** Closed code may name the cells that Java has seen, and the shared terms of definitions. */
  private Term term(Entry entry) {
    Term term = (Term) readBack.read(entry);
    if (cells.hasLent() || !(hasAllDefinitions || cells.loaded().isEmpty())) {
      mentions.in(term);
    }
    return term;
  }

  private void mentioned(Node node) {
    if (!hasAllDefinitions
        && node instanceof SharedNode reference
        && reference.id() < cells.base().nextShared()) {
      reachLoaded(cells.shared(reference), reference.id());
    }
    Cell cell = node instanceof LocNode location ? cells.known(location.index()) : null;
    if (cell != null) {
      reach(cell);
    }
  }
}
