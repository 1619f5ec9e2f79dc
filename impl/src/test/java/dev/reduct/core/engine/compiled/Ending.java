package dev.reduct.core.engine.compiled;

import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.environment.EnvironmentEngine;
import dev.reduct.core.engine.environment.Tiering;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How a run of a fast engine ends, and what it has used.
 *
 * @param gaveUp whether it left the job to the small steps
 */
record Ending(Outcome outcome, long fuel, long nodes, boolean gaveUp) {
  static final Limits LIMITS = Limits.DEFAULT.withFuel(1_000_000).withMaxAllocation(1 << 20);

  static Ending of(Term program, @Nullable Tiering tiering) {
    return of(program, new EnvironmentEngine(Globals.NONE, tiering, SmallStep::run), LIMITS);
  }

  static Ending of(Term program, EnvironmentEngine engine, Limits limits) {
    Meter meter = new Meter(limits);
    Outcome outcome = engine.run(job(program, limits), meter);
    return new Ending(
        outcome, meter.last().steps(), nodesUsed(meter.last()), meter.last() != meter);
  }

  static Job job(Term program, Limits limits) {
    return new Job(program, Heap.EMPTY, Globals.NONE, CALL_BY_VALUE, limits, true, false);
  }

  /**
   * Holds both fast engines to the small steps, and to each other. They may give up only if stuck.
   */
  static Ending agree(String text) {
    Ending ending = agreeOrGiveUp(text);
    assertThat(ending.gaveUp()).as(text).isEqualTo(ending.outcome() instanceof Outcome.Stuck);
    return ending;
  }

  static Ending agreeOrGiveUp(String text) {
    Term program = term(text);
    Limits roomy = Limits.DEFAULT.withFuel(10_000_000);
    Outcome expected = SmallStep.run(Ending.job(program, roomy), new Meter(roomy));
    Ending interpreted = Ending.of(program, null);

    assertThat(interpreted.outcome()).as(text).isEqualTo(expected);
    assertThat(Ending.of(program, Tiering.atOnce(new BytecodeCompiler())))
        .as(text)
        .isEqualTo(interpreted);
    return interpreted;
  }

  /** A meter tells its count of nodes only by refusing more. */
  private static long nodesUsed(Meter meter) {
    long tooMany = meter.limits().maxAllocation() + 1;
    long fits = -1;
    while (tooMany - fits > 1) {
      long middle = (fits + tooMany) / 2;
      try {
        meter.nested().allocate(middle);
        fits = middle;
      } catch (LimitReached reached) {
        tooMany = middle;
      }
    }
    return meter.limits().maxAllocation() - fits;
  }
}
