package dev.reduct.core.engine.code;

import dev.reduct.core.internal.HostNode;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one run has used and made so far. */
public final class Run {
  private record Loaded(Expression.Stored source, Object value) {}

  private static final long MANY_HOST_CALLS = 100;

  private final Meter meter;
  private final Outside outside;
  private final long firstCollectable;
  private final List<Data.Cell> keptCells = new ArrayList<>();
  private @Nullable Loaded[] stored = new Loaded[0];
  private long nextLocation;

  public final Unwinding unwinding = new Unwinding();

  /** Whether compiled code has used up its room since it was last entered. */
  public boolean isOutOfRoom;

  /** Whether it has stopped at a cell that the run keeps. */
  public boolean isAtKeptCell;

  /** How many classes have been compiled for this run. */
  public int classes;

  /** Whether the run has moved to a helper thread, for its large stack. */
  public boolean isOnHelper;

  private long hostCalls;

  /** The calls that are left before the meter is asked again. */
  public int fuel;

  /**
   * How many more nodes this run may make, if it allocates nothing else. The meter is updated
   * later.
   */
  public long nodesLeft;

  /**
   * How many more bytes compiled code may hold in arrays of slots. Its stack budget does not count
   * these.
   */
  public long bytesForArrays;

  public final StackSize stackSize;

  private long nodesLeftWhenSettled;

  /** Starts a run that keeps its first few new cells, even if nothing reaches them. */
  public Run(Meter meter, Outside outside, long nextLocation, long cellsKept) {
    this.meter = meter;
    this.outside = outside;
    this.nextLocation = nextLocation;
    this.firstCollectable = nextLocation + cellsKept;
    this.nodesLeft = meter.limits().maxAllocation();
    this.nodesLeftWhenSettled = nodesLeft;
    this.stackSize = new StackSize(meter);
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
    countNodes(1);
  }

  /** Checks at once, since code may make any number of nodes between two calls. */
  public void countNodes(int count) {
    nodesLeft -= count;
    if (nodesLeft < 0) {
      throw new LimitReached(Limit.ALLOCATION);
    }
  }

  public void noteOutOfRoom() {
    isOutOfRoom = true;
  }

  /** Counts the call of a closure on all its arguments, and leaves it to the interpreter. */
  void interpret(Object[] row) {
    Lambda.Body body = ((Slots) row[0]).lambda().body();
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
    long made = nodesLeftWhenSettled - nodesLeft;
    nodesLeftWhenSettled = nodesLeft;
    meter.allocate(made);
  }

  Meter meter() {
    return meter;
  }

  /** Lets go of the values that a run which has failed would otherwise keep. */
  public void abandon() {
    keptCells.clear();
    Arrays.fill(stored, null);
    unwinding.clear();
  }

  /** Counts and returns a new cell, which the caller must {@link #adopt} if it is to be kept. */
  public Data.Cell newCell(Object note, Object content) {
    countNode();
    return new Data.Cell(nextLocation++, note, content);
  }

  /** Tells whether the next cell belongs in the final store even if nothing reaches it. */
  public boolean keepsNextCell() {
    return nextLocation < firstCollectable;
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
    stackSize.report();
    hostCalls++;
    return outside.call(function, argument, this);
  }

  /** Tells whether this run is inside a host call of another, and so on top of its stack. */
  public boolean isNested() {
    return meter.nesting() > 0;
  }

  public boolean callsHostOften() {
    return hostCalls >= MANY_HOST_CALLS;
  }

  /**
   * Tells whether to return to the caller's thread. On a helper thread, each host call costs two
   * thread switches.
   */
  public boolean shouldLeaveHelper() {
    return isOnHelper && callsHostOften();
  }
}
