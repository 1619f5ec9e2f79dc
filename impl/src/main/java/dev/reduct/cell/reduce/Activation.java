package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.cell.internal.CellNode;
import dev.reduct.cell.internal.DefineNode;
import dev.reduct.cell.internal.InertNode;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.cell.internal.PassivateNode;
import dev.reduct.cell.internal.RestrictNode;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a process in a place, by the laws of structural equivalence alone: compositions and
 * definitions fall apart, cells open their places, and each {@code new} makes its fresh name.
 */
public final class Activation {
  /** A place that takes what becomes active in it. */
  public interface Target {
    void addMessage(Message message);

    void addReaction(CellProc.Reaction reaction);

    /** Adds what needs no evaluation and is no message, such as a value or a {@code pass}. */
    void addWaiting(CellProc term);

    void addEvaluation(Evaluation evaluation);

    /** Adds a cell with nothing in it yet. */
    Sides addCell(CellProc.Cell cell);
  }

  /** The two places of a cell. */
  public record Sides(Target membrane, Target plasm) {}

  /** No more parts than these can be active, since each takes some bytes of the heap. */
  private static final long MOST_PARTS = Sizes.HEAP / 64;

  /** A join may open a channel, and a cell has two places. */
  private static final int PARTS_PER_JOIN = 8;

  private static final int PARTS_PER_CELL = 8;

  private record Job(CellProc process, Target place, @Nullable Job next) {}

  private final @Nullable Meter meter;
  private final Footprint footprint;
  private @Nullable Job jobs;

  private Activation(@Nullable Meter meter, Footprint footprint) {
    this.meter = meter;
    this.footprint = footprint;
  }

  /**
   * Activates {@code process}. Shared parts can make it huge, so the {@code meter}, if any, counts
   * them. At a limit, the parts that are left go to their places as they are.
   */
  public static void activate(
      CellProc process, Target place, @Nullable Meter meter, Footprint footprint) {
    Activation activation = new Activation(meter, footprint);
    activation.later(process, place);
    try {
      activation.placeAll();
    } catch (LimitReached reached) {
      for (Job job = activation.jobs; job != null; job = job.next()) {
        job.place().addWaiting(job.process());
      }
      throw reached;
    }
  }

  private void placeAll() {
    long parts = 0;
    for (Job job = jobs; job != null; job = jobs) {
      if (meter != null) {
        if (ParallelNode.widthOf(job.process()) > MOST_PARTS) {
          throw new LimitReached(Limit.ALLOCATION);
        }
        count(job.process());
        if (++parts % Meter.STEPS_PER_POLL == 0) {
          meter.poll();
        }
      }
      jobs = job.next();
      place(job.process(), job.place());
    }
  }

  /** Counts a process while it is still queued, so that it is not lost if a limit is reached. */
  private void count(CellProc process) {
    footprint.addNode();
    switch (process) {
      case RestrictNode restrict -> footprint.addCopy(restrict.body());
      case DefineNode define ->
          define
              .reactions()
              .forEach(it -> footprint.addParts((long) PARTS_PER_JOIN * it.joins().size()));
      case CellNode cell -> footprint.addParts(PARTS_PER_CELL);
      default -> {}
    }
  }

  private void place(CellProc process, Target place) {
    switch (process) {
      case AppNode apply when Message.is(apply) -> place.addMessage(new Message(apply));
      case ParallelNode parallel when ParallelNode.widthOf(parallel) == 0 -> {}
      case ParallelNode parallel -> parallel.items().reversed().forEach(item -> later(item, place));
      case DefineNode define -> define(define.reactions(), place);
      case PassivateNode pass -> place.addWaiting(pass);
      case RestrictNode restrict ->
          later(FreshNames.bodyWith(restrict, FreshNames.of(restrict)), place);
      case CellNode cell -> {
        Sides sides = place.addCell(cell);
        later(cell.plasm(), sides.plasm());
        later(cell.membrane(), sides.membrane());
      }
      case InertNode nil -> {}
      default -> placeExpression(process, place);
    }
  }

  private void define(List<CellProc.Reaction> reactions, Target place) {
    int placed = 0;
    try {
      while (placed < reactions.size()) {
        place.addReaction(reactions.get(placed++));
      }
    } finally {
      // If a limit was reached midway, requeue the reactions that are not placed yet.
      if (placed < reactions.size()) {
        later(CellProc.Define.of(reactions.subList(placed, reactions.size())), place);
      }
    }
  }

  private void placeExpression(CellProc expression, Target place) {
    if (expression.isValue()) {
      place.addWaiting(expression);
      return;
    }
    Evaluation evaluation = new Evaluation(expression);
    if (evaluation.isFinished()) {
      later(evaluation.term(), place);
    } else {
      place.addEvaluation(evaluation);
      evaluation.countFrames(footprint);
    }
  }

  private void later(CellProc process, Target place) {
    jobs = new Job(process, place, jobs);
  }
}
