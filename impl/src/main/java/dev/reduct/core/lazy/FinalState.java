package dev.reduct.core.lazy;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.lazy.Entry.Cell;
import dev.reduct.core.lazy.Entry.Raised;
import dev.reduct.core.lazy.Entry.Thunk;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/** Reads back the result of a run, with the cells and shared terms that it reaches. */
final class FinalState implements ReadBack.References {
  private final ReadBack readBack;
  private final IdentityHashMap<Thunk, SharedNode> references = new IdentityHashMap<>(4);
  private final Set<Cell> reached = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Queue<Thunk> unwrittenThunks = new ArrayDeque<>();
  private final Queue<Cell> unwrittenCells = new ArrayDeque<>();
  private Heap heap;
  private long nextShared;

  private FinalState(Cells cells, Meter meter) {
    this.readBack = new ReadBack(this, meter);
    this.heap = cells.base();
    this.nextShared = heap.nextShared();
    cells.held().forEach(this::reach);
    cells.loaded().forEach((id, thunk) -> reach(thunk, id));
  }

  static Outcome outcome(Entry result, Cells cells, Meter meter) {
    FinalState state = new FinalState(cells, meter);
    Term term = state.term(result);
    Heap store = state.store();
    if (result instanceof Raised) {
      return new Outcomes.Raised(term, store);
    }
    return result.isValue() ? new Outcomes.Returned(term, store) : new Outcomes.Stuck(term, store);
  }

  @Override
  public Term to(Thunk thunk) {
    if (thunk.isEvaluated && thunk.content.head() instanceof NatLitNode numeral) {
      return numeral;
    }
    SharedNode reference = references.get(thunk);
    return reference != null ? reference : reach(thunk, nextShared++);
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

  private void reach(Cell cell) {
    if (reached.add(cell)) {
      unwrittenCells.add(cell);
    }
  }

  private Heap store() {
    while (!unwrittenCells.isEmpty() || !unwrittenThunks.isEmpty()) {
      if (unwrittenCells.isEmpty()) {
        Thunk thunk = unwrittenThunks.remove();
        heap = heap.withShared(Objects.requireNonNull(references.get(thunk)), term(thunk.content));
      } else {
        Cell cell = unwrittenCells.remove();
        Type type = cell.type == null ? null : (Type) readBack.read(cell.type);
        heap = heap.with(cell.location, new Heap.Cell(term(cell.content), type));
      }
    }
    return heap;
  }

  private Term term(Entry entry) {
    return (Term) readBack.read(entry);
  }
}
