package dev.reduct.core.engine;

import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.engine.bigstep.BigStep;
import dev.reduct.core.engine.code.Compiler;
import dev.reduct.core.engine.compiled.BytecodeCompiler;
import dev.reduct.core.engine.environment.EnvironmentEngine;
import dev.reduct.core.engine.environment.Tiering;
import dev.reduct.core.engine.lazy.LazyEngine;
import dev.reduct.core.engine.machine.KMachine;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.Objections;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.Strategies;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/** Gives a job to an engine. */
public final class Engines {
  private Engines() {}

  /**
   * Returns the outcome of {@code job} on {@code engine}; null is the library's choice. By need the
   * outcome may refer to shared terms of its store: see {@link #expanded}.
   */
  public static Outcome run(@Nullable Engine engine, Job job) {
    return run(engine, job, new Meter(job.limits()), RecentCode.ofTerms());
  }

  /** Does the same, on a given meter and with the code of earlier runs. */
  public static Outcome run(@Nullable Engine asked, Job job, Meter meter, RecentCode recent) {
    require(asked, job.strategy());
    Engine engine = inPlaceOf(asked, job);
    if (engine == Engine.BIG_STEP) {
      return BigStep.run(job, meter);
    }
    if (engine == Engine.SMALL_STEP) {
      return SmallStep.run(job, meter);
    }
    if (engine == Engine.MACHINE) {
      return KMachine.run(job, meter);
    }

    if (job.strategy() == Strategy.CALL_BY_VALUE) {
      return recent.run(engine, job, meter, () -> byValue(engine, job.globals()));
    }
    return LazyEngine.run(job, meter, EnvironmentEngine.callbacks(job.globals(), SmallStep::run));
  }

  /** Returns the engine that takes {@code job} when {@code asked} is asked for. */
  public static @Nullable Engine inPlaceOf(@Nullable Engine asked, Job job) {
    // For the other engines by value, a free variable is stuck.
    boolean needsSteps = job.isOpen() || Strategies.isChosen(job.strategy());
    return needsSteps && asked != Engine.BIG_STEP ? Engine.SMALL_STEP : asked;
  }

  /** Throws unless {@code engine} can follow {@code strategy}; null is the library's choice. */
  static void require(@Nullable Engine engine, Strategy strategy) {
    if (engine != null && !engine.supports(strategy)) {
      throw new IllegalStateException(Objections.unsupported(engine, strategy));
    }
  }

  /** Returns a new {@code environment} or {@code compiled} engine; null is the library's choice. */
  public static EnvironmentEngine byValue(@Nullable Engine engine, Globals globals) {
    if (engine == Engine.ENVIRONMENT) {
      return new EnvironmentEngine(globals, null, SmallStep::run);
    }
    Compiler compiler = new BytecodeCompiler();
    Tiering tiering = engine == null ? Tiering.whenHot(compiler) : Tiering.atOnce(compiler);
    return new EnvironmentEngine(globals, tiering, SmallStep::run);
  }

  /** Returns {@code outcome} as users see it, with each shared term written out. */
  public static Outcome expanded(Outcome outcome) {
    return switch (outcome) {
      case Outcomes.Returned it -> new Outcomes.Returned(it.store().expand(it.value()), it.store());
      case Outcomes.Stuck it -> new Outcomes.Stuck(it.store().expand(it.term()), it.store());
      case Outcomes.Raised it -> it;
      case Outcomes.Stopped it -> it;
    };
  }
}
