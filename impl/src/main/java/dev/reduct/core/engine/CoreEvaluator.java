package dev.reduct.core.engine;

import dev.reduct.core.Configuration;
import dev.reduct.core.Counts;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.bigstep.BigStep;
import dev.reduct.core.engine.bigstep.Proof;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.Reductions;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.engine.step.Tally;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.scope.Globals;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Evaluator}. */
public final class CoreEvaluator implements Evaluator {
  private final Globals globals;
  private final Heap store;
  private final Strategy strategy;
  private final @Nullable Engine engine;
  private final Limits limits;
  private final boolean variablesAreValues;
  private final RecentCode recent = RecentCode.ofTerms();

  /** Makes the default evaluator for these definitions and this store. */
  public CoreEvaluator(Globals globals, Heap store) {
    this(globals, store, Strategy.CALL_BY_VALUE, null, Limits.DEFAULT, false);
  }

  private CoreEvaluator(
      Globals globals,
      Heap store,
      Strategy strategy,
      @Nullable Engine engine,
      Limits limits,
      boolean variablesAreValues) {
    this.variablesAreValues = variablesAreValues;
    this.globals = globals;
    this.store = Objects.requireNonNull(store);
    this.strategy = Objects.requireNonNull(strategy);
    this.engine = engine;
    this.limits = Objects.requireNonNull(limits);
  }

  @Override
  public Evaluator withStrategy(Strategy other) {
    return new CoreEvaluator(globals, store, other, engine, limits, variablesAreValues);
  }

  @Override
  public Evaluator withEngine(Engine other) {
    return new CoreEvaluator(
        globals, store, strategy, Objects.requireNonNull(other), limits, variablesAreValues);
  }

  @Override
  public Evaluator withLimits(Limits other) {
    return new CoreEvaluator(globals, store, strategy, engine, other, variablesAreValues);
  }

  @Override
  public Evaluator withStore(Store other) {
    return new CoreEvaluator(globals, (Heap) other, strategy, engine, limits, variablesAreValues);
  }

  @Override
  public Evaluator withVariablesAsValues() {
    return new CoreEvaluator(globals, store, strategy, engine, limits, true);
  }

  @Override
  public Outcome evaluate(Term term) {
    return Engines.expanded(Engines.run(engine, job(term), new Meter(limits), recent));
  }

  @Override
  public Stream<Step> steps(Term term) {
    return new SmallStep(job(term), new Meter(limits), null).steps();
  }

  @Override
  public Counts count(Term term) {
    Tally tally = new Tally();
    return tally.upTo(Engines.expanded(SmallStep.run(job(term), new Meter(limits), tally)));
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Term term) {
    Engines.require(Engine.BIG_STEP, strategy);
    Proof proof = new Proof((state, cells) -> new Configuration(state, cells).toString());
    Outcome outcome = BigStep.run(job(term), new Meter(limits), proof);
    return Rejection.caught(() -> proof.derivation(outcome));
  }

  @Override
  public StateGraph<Configuration> explore(Term term) {
    return Reductions.explore(resolved(term), store, globals, limits);
  }

  private Term resolved(Term term) {
    return globals.resolve(Objects.requireNonNull(term));
  }

  private Job job(Term term) {
    Job job = new Job(resolved(term), store, globals, strategy, limits, true, false);
    return variablesAreValues ? job.withVariablesAsValues() : job;
  }
}
