package dev.reduct.core.engine.environment;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Thrown;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates by value with closures. It holds the code of the terms that it has run. */
public final class EnvironmentEngine {
  private static final long CALLS_OF_A_LONG_RUN = 10_000;
  private static final Term UNIT = Term.UnitLit.of();

  private final CodeCache cache;
  private final @Nullable Tiering tiering;
  private final BiFunction<Job, Meter, Outcome> reference;

  // The calls made by all runs. It is written without a lock, since it only decides when to
  // compile.
  private long calls;

  /**
   * Makes an engine for jobs with these globals.
   *
   * @param tiering absent if nothing is to be compiled
   * @param reference the engine that takes over a job which this one gives up; see {@link GiveUp}
   */
  public EnvironmentEngine(
      Globals globals, @Nullable Tiering tiering, BiFunction<Job, Meter, Outcome> reference) {
    this.cache = new CodeCache(globals);
    this.tiering = tiering;
    this.reference = reference;
  }

  public Outcome run(Job job, Meter meter) {
    long kept = job.keepsEveryCell() ? Integer.MAX_VALUE : Job.CELLS_ALWAYS_KEPT;
    return orRestart(job, meter, attempt(job, meter, cache, kept, cache.thunk(job.term()), UNIT));
  }

  /**
   * Runs a job whose term is the application of a lambda to a value. Only the code of the lambda is
   * kept, and only the new cells that something reaches.
   */
  public Outcome apply(Job job, Meter meter) {
    return apply(job, meter, 0);
  }

  private Outcome apply(Job job, Meter meter, long kept) {
    Term.App call = (Term.App) job.term();
    Slots function = cache.function(call.function());
    CodeCache passing = new CodeCache(job.globals());
    return orRestart(job, meter, attempt(job, meter, passing, kept, function, call.argument()));
  }

  /** Tells whether this engine has run long enough to make its code worth keeping. */
  public boolean hasRunLong() {
    return calls >= CALLS_OF_A_LONG_RUN;
  }

  /** Returns null if it gives up. All that it has made is then garbage, but for the journal. */
  private @Nullable Outcome attempt(
      Job job, Meter meter, CodeCache codeOfValues, long kept, Slots function, Term argument) {
    ReachedCells cells = new ReachedCells(job, meter, codeOfValues);
    HostCalls outside = new HostCalls(job, meter, cells, reference);
    Run run = new Run(meter, outside, job.store().nextLocation(), kept);
    // A nested run is not compiled: the enclosing runs have already used part of Java's stack.
    Tiering rest = tiering == null || run.isNested() ? null : tiering.after(calls);
    try {
      if (run.isNested()) {
        cache.size.startCharging(run.stackSize);
        codeOfValues.size.startCharging(run.stackSize);
      }
      Object result = new Control(run, rest).call(function, cells.load(argument));
      run.settle();
      return outcome(result, cells.end(run));
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    } catch (GiveUp givenUp) {
      return null;
    } finally {
      count(run.calls());
      if (run.isNested()) {
        cache.size.stopCharging(run.stackSize);
        codeOfValues.size.stopCharging(run.stackSize);
      }
    }
  }

  private Outcome orRestart(Job job, Meter meter, @Nullable Outcome outcome) {
    if (outcome != null) {
      return outcome;
    }
    return meter.journal().startReplaying()
        ? reference.apply(job, meter.restarted())
        : new Outcomes.Stopped(Limit.JOURNAL);
  }

  /** Once nothing more depends on the count, threads that share the engine stop writing to it. */
  private void count(long more) {
    if (tiering == null ? !hasRunLong() : calls < tiering.callsInRun() + CALLS_OF_A_LONG_RUN) {
      calls += more;
    }
  }

  /** Each function has its own engine, so that its code lasts just as long as Java holds it. */
  public static Supplier<HostCall.Callback> callbacks(
      Globals globals, BiFunction<Job, Meter, Outcome> reference) {
    return () -> {
      EnvironmentEngine engine = new EnvironmentEngine(globals, null, reference);
      return (job, meter) -> engine.apply(job, meter, Job.CELLS_ALWAYS_KEPT);
    };
  }

  private static Outcome outcome(Object result, ReachedCells.Ending ending) {
    if (result instanceof Thrown(Object number)) {
      Term exception = number == null ? Term.Fail.of() : Term.Raise.of(ending.term(number));
      return new Outcomes.Raised(exception, ending.store());
    }
    return new Outcomes.Returned(ending.term(result), ending.store());
  }
}
