package dev.reduct.core.engine.lazy;

import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.Strategies;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.function.Supplier;

/** The {@code environment} engine under every strategy but call by value. */
public final class LazyEngine {
  private final Job job;
  private final Supplier<HostCall.Callback> callbacks;

  private LazyEngine(Job job, Supplier<HostCall.Callback> callbacks) {
    this.job = job;
    this.callbacks = callbacks;
  }

  /**
   * Returns what the small-step engine returns for {@code job}, on no more fuel. {@code callbacks}
   * runs the functions that Java is given.
   */
  public static Outcome run(Job job, Meter meter, Supplier<HostCall.Callback> callbacks) {
    if (job.strategy() == Strategy.CALL_BY_VALUE) {
      throw new IllegalArgumentException("call by value is no lazy strategy");
    }
    LazyEngine engine = new LazyEngine(job, callbacks);
    try {
      return Strategies.isWeak(job.strategy())
          ? engine.evaluate(meter)
          : engine.underBinders(meter);
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    } catch (HandOver handOver) {
      return meter.journal().startReplaying()
          ? SmallStep.run(job, meter.restarted())
          : new Outcomes.Stopped(Limit.JOURNAL);
    }
  }

  private Outcome evaluate(Meter meter) {
    LazyStore cells = new LazyStore(job, meter);
    Demand demand = job.deep() ? Demand.DEEP : Demand.HEAD;
    Machine machine = machine(job.strategy() == Strategy.CALL_BY_NEED, cells, meter);
    return Snapshot.outcome(machine.evaluate(Closure.of(job.term()), demand), cells, meter);
  }

  /** The lazy ways to a normal form all find the same one, and sharing finds it soonest. */
  private Outcome underBinders(Meter meter) {
    Strategy strategy = job.strategy();
    if (strategy == Strategy.NORMAL_ORDER
        || strategy == Strategy.HYBRID_NORMAL
        || strategy == Strategy.STRONG_CALL_BY_NEED) {
      return normalise(meter);
    }
    Term pure = PureReducer.result(job.term(), strategy, meter);
    return pure != null
        ? new Outcomes.Returned(pure, job.store())
        : SmallStep.run(job, meter.restarted());
  }

  /** Only Java can tell that normal order shares terms, so a run that calls it shares none. */
  private Outcome normalise(Meter meter) {
    Term pure = PureNormaliser.normalForm(job.term(), meter);
    if (pure != null) {
      return new Outcomes.Returned(pure, job.store());
    }
    try {
      return normalise(true, meter.restarted());
    } catch (JavaCalls.SharingShows beforeAnyCall) {
      return job.strategy() == Strategy.NORMAL_ORDER
          ? normalise(false, meter.restarted())
          : SmallStep.run(job, meter.restarted());
    }
  }

  private Outcome normalise(boolean shares, Meter meter) {
    LazyStore cells = new LazyStore(job, meter);
    Term normal = new Normaliser(machine(shares, cells, meter), meter).normalForm(job.term());
    return new Outcomes.Returned(
        normal, shares ? job.store() : Snapshot.storeOf(normal, cells, meter));
  }

  private Machine machine(boolean shares, LazyStore cells, Meter meter) {
    return new Machine(job, shares, cells, new JavaCalls(job, cells, meter, callbacks), meter);
  }
}
