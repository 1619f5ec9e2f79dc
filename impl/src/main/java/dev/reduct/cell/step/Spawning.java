package dev.reduct.cell.step;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.reduce.Activation;
import dev.reduct.cell.reduce.Evaluation;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.reduce.RunErrors;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Rejection;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import io.vavr.Lazy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Activates and evaluates a new process, to get the items that it adds to a place. Evaluation does
 * not depend on the surroundings.
 */
final class Spawning {
  private record Job(Evaluation evaluation, NewPlace place) {}

  private final NewPlace root = new NewPlace();
  private final Queue<Job> jobs = new ArrayDeque<>(4);
  private final Map<Name<CellProc.Ref>, CellProc.Cell> cells = new HashMap<>();
  private @Nullable Rejection clash;

  private final Supplier<Survey> surroundings;
  private final Footprint footprint;

  Spawning(CellProc process, @Nullable Meter meter) {
    this(process, meter, () -> new Survey(Place.EMPTY));
  }

  /** It calls {@code surroundings} only if the process creates a cell, to look for a duplicate. */
  Spawning(CellProc process, @Nullable Meter meter, Supplier<Survey> surroundings) {
    this.surroundings = Lazy.of(surroundings);
    this.footprint = new Footprint(meter != null ? meter : new Meter(Limits.DEFAULT));
    Activation.activate(process, root, meter, footprint);
  }

  /** Evaluates the terms in turns until none has a step, or two cells have the same name. */
  void evaluate(Meter meter, Consumer<CellStep> listener) {
    while (clash == null && !jobs.isEmpty()) {
      Job job = jobs.remove();
      listener.accept(Firing.of(job.evaluation().step(meter, footprint)));
      if (job.evaluation().isFinished()) {
        Activation.activate(job.evaluation().term(), job.place(), meter, footprint);
      } else {
        jobs.add(job);
      }
      job.evaluation().countFrames(footprint);
    }
    requireUniqueCells();
  }

  void requireUniqueCells() {
    if (clash != null) {
      throw clash;
    }
  }

  /** Ends the spawning, and returns what it made. */
  List<Item> items() {
    for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
      job.place().items.add(new Item.Pending(job.evaluation().term()));
    }
    return root.finish(new Depth());
  }

  private record NewCell(CellProc.Cell origin, NewPlace membrane, NewPlace plasm) {}

  private final class NewPlace implements Activation.Target {
    private final List<Item> items = new ArrayList<>();
    private final List<NewCell> inner = new ArrayList<>();

    @Override
    public void addMessage(Message message) {
      items.add(new Item.Sent(message));
    }

    @Override
    public void addReaction(CellProc.Reaction reaction) {
      items.add(new Item.Defined(reaction));
    }

    @Override
    public void addWaiting(CellProc term) {
      items.add(new Item.Waiting(term));
    }

    @Override
    public void addEvaluation(Evaluation evaluation) {
      jobs.add(new Job(evaluation, this));
    }

    @Override
    public Activation.Sides addCell(CellProc.Cell cell) {
      CellProc.Cell earlier = cells.putIfAbsent(cell.name().name(), cell);
      if (earlier == null) {
        earlier = surroundings.get().cellCalled(cell.name().name());
      }
      if (earlier != null && clash == null) {
        clash = RunErrors.duplicateCell(earlier, cell);
      }
      NewCell made = new NewCell(cell, new NewPlace(), new NewPlace());
      inner.add(made);
      return new Activation.Sides(made.membrane(), made.plasm());
    }

    List<Item> finish(Depth depth) {
      for (NewCell cell : inner) {
        Place membrane = Place.EMPTY.plus(depth.descend(() -> cell.membrane().finish(depth)));
        Place plasm = Place.EMPTY.plus(depth.descend(() -> cell.plasm().finish(depth)));
        items.add(new Item.Cell(cell.origin(), membrane, plasm));
      }
      return items;
    }
  }
}
