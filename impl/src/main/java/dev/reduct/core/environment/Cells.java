package dev.reduct.core.environment;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Run;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.RefNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.transition.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Brings the cells that a run reaches from its starting store, and writes its final store. */
final class Cells {
  private record Opened(Data.Cell cell, Object startingContent) {}

  private final Heap start;
  private final Loader loader;
  private final Map<Integer, Data.Cell> byLocation = new HashMap<>();
  private final Deque<Data.Cell> unfilled = new ArrayDeque<>();
  private final List<Opened> opened = new ArrayList<>();
  private final Deque<Data.Cell> unwritten = new ArrayDeque<>();
  private final ReadBack readBack = new ReadBack(this::reached);

  Cells(Heap start, CodeCache cache) {
    this.start = start;
    this.loader = new Loader(cache, new IdentityHashMap<>(), this::cell);
  }

  /** Returns a location as terms hold it. A run that outgrows them has made too much. */
  static int index(long location) {
    if (location >= Integer.MAX_VALUE) {
      throw new LimitReached(Limit.ALLOCATION);
    }
    return (int) location;
  }

  /** Returns the run-time value of a closed value, with every cell that it holds. */
  Object load(Term value) {
    Object loaded = loader.load(value);
    while (!unfilled.isEmpty()) {
      Data.Cell cell = unfilled.pop();
      cell.content = loader.load(startingCell(index(cell.location)).content());
      opened.add(new Opened(cell, cell.content));
    }
    return loaded;
  }

  /** Returns the term of a value. The cells that it reaches will be in the final store. */
  Term read(Object value) {
    return readBack.term(value);
  }

  Heap finalStore(Run run) {
    for (Opened old : opened) {
      if (old.cell().content != old.startingContent()) {
        unwritten.add(old.cell());
      }
    }
    run.keptCells().forEach(readBack::term);
    Heap store = start;
    while (!unwritten.isEmpty()) {
      Data.Cell cell = unwritten.pop();
      Type type = ((RefNode) readBack.note(cell.note)).annotationOrNull();
      store = store.with(index(cell.location), new Heap.Cell(read(cell.content), type));
    }
    return store.withNextLocation((int) Math.min(run.nextLocation(), Integer.MAX_VALUE));
  }

  private void reached(Data.Cell cell) {
    if (cell.location >= start.nextLocation()) {
      unwritten.add(cell);
    }
  }

  private Data.Cell cell(int location) {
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
