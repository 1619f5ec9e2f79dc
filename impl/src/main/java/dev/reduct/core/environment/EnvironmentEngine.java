package dev.reduct.core.environment;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Thrown;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.run.Job;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates by value with closures. It holds the code of the terms that it has run. */
public final class EnvironmentEngine {
  private static final long CALLS_OF_A_LONG_RUN = 10_000;

  private final CodeCache cache;
  private final @Nullable Tiering tiering;
  private final Function<Job, Outcome> reference;
  private volatile boolean hasRunLong;

  /**
   * Makes an engine for jobs with these globals.
   *
   * @param tiering absent if nothing is to be compiled
   * @param reference the engine that takes over a job which this one gives up; see {@link GiveUp}
   */
  public EnvironmentEngine(
      Globals globals, @Nullable Tiering tiering, Function<Job, Outcome> reference) {
    this.cache = new CodeCache(globals);
    this.tiering = tiering;
    this.reference = reference;
  }

  public Outcome run(Job job) {
    long started = System.nanoTime();
    try {
      return evaluate(job);
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    } catch (GiveUp givenUp) {
      return reference.apply(withLessTime(job, Duration.ofNanos(System.nanoTime() - started)));
    }
  }

  /** Tells whether a run has been long enough to make this engine's code worth keeping. */
  public boolean hasRunLong() {
    return hasRunLong;
  }

  private Outcome evaluate(Job job) {
    Cells cells = new Cells(job.store(), cache);
    Run run = new Run(job, new Meter(job.limits()), cells::load);
    Object result =
        new Control(run, tiering, job.limits().maxStack()).force(cache.thunk(job.term()));
    run.settle();
    if (run.calls() >= CALLS_OF_A_LONG_RUN) {
      hasRunLong = true;
    }
    if (result instanceof Thrown(Object number)) {
      Term exception = number == null ? Term.Fail.of() : Term.Raise.of(cells.read(number));
      return new Outcomes.Raised(exception, cells.finalStore(run));
    }
    return new Outcomes.Returned(cells.read(result), cells.finalStore(run));
  }

  private static Job withLessTime(Job job, Duration spent) {
    Duration left = job.limits().timeout().minus(spent);
    return job.withLimits(job.limits().withTimeout(left.isPositive() ? left : Duration.ofNanos(1)));
  }
}
