package dev.reduct.core.code;

import dev.reduct.core.Term;
import dev.reduct.core.run.Job;
import dev.reduct.meter.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one run has used and made so far. */
public final class Run {
  private final Meter meter;
  private final Function<Term, Object> loader;
  private final long firstCollectable;
  private final List<Data.Cell> keptCells = new ArrayList<>();
  private @Nullable Object[] stored = new Object[0];
  private long nextLocation;

  public final Unwinding unwinding = new Unwinding();

  /** How often compiled code has used up its room. */
  public int overflows;

  /** The calls that are left before the meter is asked again. */
  public int fuel;

  /** The nodes that the meter has not yet been told of. */
  public long made;

  /**
   * Starts a run.
   *
   * @param loader gives the value of a closed term that holds locations
   */
  public Run(Job job, Meter meter, Function<Term, Object> loader) {
    this.meter = meter;
    this.loader = loader;
    this.nextLocation = job.store().nextLocation();
    this.firstCollectable =
        job.keepsEveryCell() ? Long.MAX_VALUE : nextLocation + Job.CELLS_ALWAYS_KEPT;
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

  /** Tells the meter of the nodes made so far. */
  public void settle() {
    meter.allocate(made);
    made = 0;
  }

  /** Counts a large number or string before it is made. */
  void reserve(long words) {
    meter.poll();
    meter.allocate(words);
  }

  public void checkStack(long frames) {
    meter.checkStack(frames);
  }

  Data.Cell newCell(Object note, Object content) {
    Data.Cell cell = new Data.Cell(nextLocation++, note, content);
    if (cell.location < firstCollectable) {
      keptCells.add(cell);
    }
    return cell;
  }

  /** Returns the new cells that belong in the final store even if nothing reaches them. */
  public List<Data.Cell> keptCells() {
    return keptCells;
  }

  public long nextLocation() {
    return nextLocation;
  }

  public Object load(Expression.Stored value) {
    Object known = value.index() < stored.length ? stored[value.index()] : null;
    return known != null ? known : loadAnew(value);
  }

  private Object loadAnew(Expression.Stored value) {
    if (value.index() >= stored.length) {
      stored = Arrays.copyOf(stored, 2 * value.index() + 1);
    }
    Object loaded = loader.apply(value.value());
    stored[value.index()] = loaded;
    return loaded;
  }
}
