package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.run.Lineage;
import dev.reduct.core.engine.run.Mentions;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.RefNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Brings the cells that a run reaches from its starting store, and writes its final store. */
final class ReachedCells {
  private record Opened(Data.Cell cell, Object startingContent) {}

  /** Reads values back, and tells of each cell that their terms mention, once. */
  private final class Reader {
    private final ReadBack readBack;
    private final Mentions mentions = new Mentions(this::mentionedIfLocation);

    Reader(Consumer<Data.Cell> onCell, Map<Object, Term> origins, ResultSize size) {
      this.readBack = new ReadBack(onCell, this::search, origins, size);
    }

    Term term(Object value) {
      return readBack.term(value);
    }

    /** A function that has come back from Java has its cells in its code, as locations. */
    private void search(Node code) {
      if (hasLent && code instanceof Term term) {
        mentions.in(term);
      }
    }

    private void mentionedIfLocation(Node node) {
      if (node instanceof Term.Loc location) {
        mentioned(location.index());
      }
    }

    Heap write(Data.Cell cell, Heap store) {
      Type type = ((RefNode) readBack.note(cell.note)).annotationOrNull();
      return store.with(index(cell.location), new Heap.Cell(term(cell.get()), type));
    }

    private void mentioned(int location) {
      Data.Cell cell = byLocation.get(location);
      if (cell != null) {
        readBack.term(cell);
      }
    }
  }

  /** The argument of a call of Java, with the cells that it reaches. */
  final class Loan {
    final Term argument;
    private final List<Data.Cell> lent = new ArrayList<>();
    private final Run run;
    private final ResultSize size;
    private final Reader reader;

    Loan(Object value, Run run) {
      this.run = run;
      this.size = ResultSize.beside(run.stackSize);
      this.reader = new Reader(this::lend, Map.of(), size);
      this.argument = reader.term(value);
      meter.noteLoan(size.partUsed());
    }

    /** Returns the store for a callback: the starting one as it is now, and the lent cells. */
    Heap store() {
      opened.forEach(old -> reader.term(old.cell()));
      lineage.pinned().forEach(reader::mentioned);
      Heap store = start;
      for (int i = 0; i < lent.size(); i++) {
        store = reader.write(lent.get(i), store);
      }
      meter.noteLoan(size.partUsed());
      return store.withNextLocation(index(run.nextLocation()));
    }

    private void lend(Data.Cell cell) {
      lent.add(cell);
      byLocation.put(index(cell.location), cell);
      hasLent = true;
    }
  }

  /** Reads the result and the final store of a run that has ended. */
  final class Ending {
    private final Deque<Data.Cell> unwritten = new ArrayDeque<>(0);
    private final Run run;
    private final Reader reader;

    Ending(Run run) {
      this.run = run;
      for (Opened old : opened) {
        if (old.cell().get() != old.startingContent()) {
          unwritten.add(old.cell());
        }
      }
      this.reader =
          run.isNested()
              ? new Reader(this::reached, origins(), ResultSize.beside(run.stackSize))
              : new Reader(this::reached, Map.of(), ResultSize.ofWholeHeap());
    }

    /** Returns the term of a value. The cells that it reaches will be in the store. */
    Term term(Object value) {
      return reader.term(value);
    }

    Heap store() {
      run.keptCells().forEach(reader::term);
      lineage.pinned().forEach(reader::mentioned);
      Heap store = start;
      while (!unwritten.isEmpty()) {
        store = reader.write(unwritten.pop(), store);
      }
      return store.withNextLocation((int) Math.min(run.nextLocation(), Integer.MAX_VALUE));
    }

    /**
     * Maps each loaded value to its original term, so that the enclosing run can tell which parts
     * of a written cell it already has.
     */
    private Map<Object, Term> origins() {
      if (unwritten.isEmpty() || loaded.isEmpty()) {
        return Map.of();
      }
      IdentityHashMap<Object, Term> origins = new IdentityHashMap<>(loaded.size());
      loaded.forEach((term, value) -> origins.put(value, term));
      return origins;
    }

    private void reached(Data.Cell cell) {
      if (cell.location >= start.nextLocation()) {
        unwritten.add(cell);
      }
    }
  }

  private final Heap start;
  private final Meter meter;
  private final IdentityHashMap<Term, Object> loaded = new IdentityHashMap<>(2);
  private final Lineage lineage;
  private final Loader loader;
  private final Map<Integer, Data.Cell> byLocation = new HashMap<>();
  private final Deque<Data.Cell> unfilled = new ArrayDeque<>(0);
  private final List<Opened> opened = new ArrayList<>();
  private boolean hasLent;

  ReachedCells(Job job, Meter meter, CodeCache cache) {
    this.meter = meter;
    this.start = job.store();
    this.lineage = job.lineage();
    this.loader = new Loader(cache, loaded, this::cell);
  }

  /**
   * Returns a location as an {@code int}, as terms hold it. A run that needs more exceeds the
   * allocation limit.
   */
  static int index(long location) {
    if (location >= Integer.MAX_VALUE) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    return (int) location;
  }

  /** Returns the run-time value of a closed value, with every cell that it holds. */
  Object load(Term value) {
    Object result = loader.load(value);
    fill();
    return result;
  }

  private void fill() {
    while (!unfilled.isEmpty()) {
      Data.Cell cell = unfilled.pop();
      cell.set(loader.load(startingCell(index(cell.location)).content()));
      opened.add(new Opened(cell, cell.get()));
    }
  }

  Ending end(Run run) {
    return new Ending(run);
  }

  /** Starts a call of Java on {@code argument}. */
  Loan lend(Object argument, Run run) {
    return new Loan(argument, run);
  }

  /**
   * Applies the changes that callbacks made to cells, and returns a loader for terms that use those
   * cells.
   */
  Loader takeBack(Heap store, CodeCache cache, Loan loan) {
    Run run = loan.run;
    IdentityHashMap<Term, Object> known =
        store.size() == 0 ? new IdentityHashMap<>(2) : loan.reader.readBack.valuesByTerm();
    Loader fresh = new Loader(cache, known, this::cell);
    for (Term.Loc location : store.locations()) {
      if (location.index() < start.nextLocation()) {
        load(location);
      } else if (!byLocation.containsKey(location.index())) {
        Node note = Notes.ofCell(store.typeOf(location).getOrNull());
        Data.Cell cell = new Data.Cell(location.index(), note, Data.Unit.UNIT);
        byLocation.put(location.index(), cell);
        run.adopt(cell);
        hasLent = true;
      }
    }
    for (Term.Loc location : store.locations()) {
      cell(location.index()).set(fresh.load(store.get(location).get()));
    }
    fill();
    run.skipTo(store.nextLocation());
    return fresh;
  }

  Data.Cell cell(int location) {
    Data.Cell cell = byLocation.get(location);
    if (cell == null) {
      cell = new Data.Cell(location, Notes.ofCell(startingCell(location).type()), Data.Unit.UNIT);
      byLocation.put(location, cell);
      unfilled.push(cell);
    }
    return cell;
  }

  private Heap.Cell startingCell(int location) {
    Heap.Cell cell = start.cell(location);
    if (cell == null) {
      throw new GiveUp();
    }
    return cell;
  }
}
