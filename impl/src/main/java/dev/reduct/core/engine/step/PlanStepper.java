package dev.reduct.core.engine.step;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.strategy.Move;
import dev.reduct.core.engine.strategy.Plan;
import dev.reduct.core.engine.strategy.Rules;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Rules} of a plan on a stack of its own, and pauses at each contraction. */
final class PlanStepper extends Stepping {
  /** A premise with its hole, its continuations and the form that it has taken apart. */
  private static final long BYTES_PER_PREMISE = 640;

  private final Rules rules;
  private final Deque<Move.Premise> waiting = new ArrayDeque<>();

  /** The frames of the waiting premises, if the run is watched. */
  private Context context;

  private Plan plan;
  private Term focus;
  private boolean hasEnded;
  private long premises;

  PlanStepper(Plan plan, Job job, Meter meter, boolean watched, @Nullable Tally tally) {
    super(job, meter, watched, tally);
    this.rules = new Rules(axioms, memory);
    this.plan = plan;
    this.focus = job.term();
    this.context = new Context(focus, Demand.HEAD);
  }

  @Override
  boolean step() {
    if (hasEnded) {
      return false;
    }
    Move move = rules.evaluate(plan, focus);
    while (true) {
      switch (move) {
        case Move.Premise premise -> move = enter(premise);
        case Move.Result(Term result) when !waiting.isEmpty() -> move = leave(result);
        case Move.Result(Term result) -> {
          focus = result;
          hasEnded = true;
          return false;
        }
        case Move.Contract(Term redex, Contraction contraction, Plan next) -> {
          count(contraction, waiting.size());
          if (watched) {
            describe(contraction.rule().title(), context, redex, contraction.term());
          }
          plan = next;
          focus = contraction.term();
          return true;
        }
      }
    }
  }

  @Override
  Outcome outcome() {
    return new Outcomes.Returned(focus, memory.finalStore(job, focus));
  }

  private Move enter(Move.Premise premise) {
    waiting.push(premise);
    meter.checkStack(waiting.size(), BYTES_PER_PREMISE);
    copies.push(premise.hole().position(), waiting.size());
    // A term that is small as a graph can take long to walk, without a step.
    meter.pollAfter(++premises);
    if (watched) {
      context = context.inside(premise.hole());
    }
    return premise.first().get();
  }

  private Move leave(Term result) {
    copies.pop(result);
    context = context.outer;
    return waiting.pop().then().apply(result);
  }
}
