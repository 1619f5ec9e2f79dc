package dev.reduct.core.engine.step;

import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.CopyCounter;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.strategy.Plan;
import dev.reduct.core.internal.Strategies;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/** A run that takes one step at a time. Each kind of strategy has its own way to the next redex. */
abstract sealed class Stepping permits Stepper, PlanStepper, ChoiceStepper {
  final Job job;
  final Meter meter;
  final Memory memory;
  final Axioms axioms;
  final CopyCounter copies;

  /** Whether each step is described. */
  final boolean watched;

  private final @Nullable Tally tally;
  private @Nullable Step last;

  Stepping(Job job, Meter meter, boolean watched, @Nullable Tally tally) {
    this.job = job;
    this.meter = meter;
    this.memory = new Memory(job.store(), meter);
    this.axioms =
        new Axioms(job, memory, meter, (call, inner) -> SmallStep.run(call, inner, tally));
    this.copies = memory.copies();
    this.watched = watched;
    this.tally = tally;
  }

  static Stepping of(Job job, Meter meter, boolean watched, @Nullable Tally tally) {
    if (Strategies.isChosen(job.strategy())) {
      return new ChoiceStepper(job, meter, watched, tally);
    }
    Plan plan = Plan.of(job);
    return plan == null
        ? new Stepper(job, meter, watched, tally)
        : new PlanStepper(plan, job, meter, watched, tally);
  }

  /** Takes a step of a watched run, and returns it; null if there is none. */
  final @Nullable Step next() {
    return step() ? last : null;
  }

  /** Takes all the steps that are left. */
  final Outcome finish() {
    while (step()) {
      last = null;
    }
    return outcome();
  }

  /** Takes a step, if there is one. */
  abstract boolean step();

  /** Returns how the run has ended, once there is no step. */
  abstract Outcome outcome();

  /** Counts a step under so many frames. Without a contraction, it lifts an exception. */
  final void count(@Nullable Contraction contraction, int depth) {
    meter.step();
    meter.allocate(1);
    if (tally != null) {
      tally.add(contraction, depth, meter);
    }
  }

  final void describe(String rule, Context context, Term redex, Term contractum) {
    last = new TakenStep(rule, context, redex, contractum, memory.snapshot(), false);
  }
}
