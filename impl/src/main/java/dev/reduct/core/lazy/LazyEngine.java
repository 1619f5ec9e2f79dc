package dev.reduct.core.lazy;

import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.lazy.Entry.Closure;
import dev.reduct.core.reduce.Demand;
import dev.reduct.core.run.Job;
import dev.reduct.core.step.SmallStep;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;

/** The {@code environment} engine by name, by need and in normal order. */
public final class LazyEngine {
  private LazyEngine() {}

  /** Returns what the small-step engine returns for {@code job}, on no more fuel. */
  public static Outcome run(Job job, Meter meter) {
    if (job.strategy() == Strategy.CALL_BY_VALUE) {
      throw new IllegalArgumentException("call by value is no lazy strategy");
    }
    try {
      return job.strategy() == Strategy.NORMAL_ORDER ? normalise(job, meter) : evaluate(job, meter);
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    } catch (HandOver handOver) {
      return SmallStep.run(job, meter.restarted());
    }
  }

  private static Outcome evaluate(Job job, Meter meter) {
    Cells cells = new Cells(job, meter);
    Demand demand = job.deep() ? Demand.DEEP : Demand.HEAD;
    Entry result = new Machine(job, cells, meter).evaluate(Closure.of(job.term()), demand);
    return FinalState.outcome(result, cells, meter);
  }

  private static Outcome normalise(Job job, Meter meter) {
    Term normal = PureNormaliser.normalForm(job.term(), meter);
    if (normal == null) {
      Meter again = meter.restarted();
      Machine machine = new Machine(job, new Cells(job, again), again);
      normal = new Normaliser(machine, again).normalForm(job.term());
    }
    return new Outcomes.Returned(normal, job.store());
  }
}
