package dev.reduct.core.code;

import dev.reduct.core.internal.HostNode;
import dev.reduct.meter.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one run has used and made so far. */
public final class Run {
  private record Loaded(Expression.Stored source, Object value) {}

  private final Meter meter;
  private final Outside outside;
  private final long firstCollectable;
  private final List<Data.Cell> keptCells = new ArrayList<>();
  private @Nullable Loaded[] stored = new Loaded[0];
  private long nextLocation;

  public final Unwinding unwinding = new Unwinding();

  /** How often compiled code has used up its room. */
  public int overflows;

  /** The calls that are left before the meter is asked again. */
  public int fuel;

  /** The nodes that the meter has not yet been told of. */
  private long made;

  /** Starts a run, so many of whose first new cells are kept even if nothing reaches them. */
  public Run(Meter meter, Outside outside, long nextLocation, long cellsKept) {
    this.meter = meter;
    this.outside = outside;
    this.nextLocation = nextLocation;
    this.firstCollectable = nextLocation + cellsKept;
  }

  public void countCall() {
    if (--fuel < 0) {
      refuel();
    }
  }

  public long calls() {
    return meter.steps() - fuel;
  }

  public void countNode() {
    made++;
  }

  public void countOverflow() {
    overflows++;
  }

  /** Counts the call of a closure on all its arguments, and leaves it to the interpreter. */
  void interpret(Object[] row) {
    Lambda.Body body = ((Closure) row[0]).lambda.body();
    countCall();
    unwinding.resumeAt(body.start(), Arrays.copyOf(row, body.size()));
  }

  private void refuel() {
    settle();
    fuel = meter.prepaySteps() - 1;
  }

  /** Tells the meter exactly what has been used so far. */
  public void settle() {
    meter.refund(Math.max(0, fuel));
    fuel = 0;
    meter.allocate(made);
    made = 0;
  }

  Meter meter() {
    return meter;
  }

  public void checkStack(long frames) {
    meter.checkStack(frames);
  }

  Data.Cell newCell(Object note, Object content) {
    Data.Cell cell = new Data.Cell(nextLocation++, note, content);
    adopt(cell);
    return cell;
  }

  /** Returns the new cells that belong in the final store even if nothing reaches them. */
  public List<Data.Cell> keptCells() {
    return keptCells;
  }

  public long nextLocation() {
    return nextLocation;
  }

  /** Notes a new cell, which a callback may have made. */
  public void adopt(Data.Cell cell) {
    if (cell.location < firstCollectable) {
      keptCells.add(cell);
    }
  }

  public void skipTo(long location) {
    nextLocation = Math.max(nextLocation, location);
  }

  public Object load(Expression.Stored source) {
    Loaded known = source.index() < stored.length ? stored[source.index()] : null;
    return known != null && known.source() == source ? known.value() : loadAnew(source);
  }

  private Object loadAnew(Expression.Stored source) {
    if (source.index() >= stored.length) {
      stored = Arrays.copyOf(stored, 2 * source.index() + 1);
    }
    Object value = outside.load(source.value());
    stored[source.index()] = new Loaded(source, value);
    return value;
  }

  Object callHost(HostNode function, Object argument) {
    settle();
    return outside.call(function, argument, this);
  }
}
