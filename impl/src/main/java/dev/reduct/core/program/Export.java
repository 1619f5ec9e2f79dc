package dev.reduct.core.program;

import dev.reduct.core.Codec;
import dev.reduct.core.EvaluationException;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.Engines;
import dev.reduct.core.engine.environment.EnvironmentEngine;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.run.KeptCells;
import dev.reduct.core.engine.run.Lineage;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.internal.codec.Conversion;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limits;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * Runs the functions that Java has taken from one evaluation. They share its cells, and then their
 * calls take turns; without cells, calls run side by side. A call that is made inside another one
 * is part of that one's turn.
 */
final class Export implements Crossing.Caller {
  private final Globals globals;
  private final Limits limits;

  /** Identifies the evaluation. Functions returned by its functions have the same origin. */
  private final Object origin;

  private final boolean hasCells;
  private final Lineage lineage;
  private final KeptCells kept = new KeptCells();
  private final Lock turn = new ReentrantLock();

  private Export(Globals globals, Limits limits, Object origin, Heap store) {
    this.globals = globals;
    this.limits = limits;
    this.origin = origin;
    this.hasCells = store.size() > 0;
    this.lineage = new Lineage(origin, store);
  }

  /** Evaluates {@code term}, and returns its Java value. */
  static <T> T of(Term term, Codec<T> codec, State state, Limits limits) {
    Export before = new Export(state.globals(), limits, new Object(), state.store());
    Outcome outcome = Engines.run(null, before.job(term, state.store(), before.lineage));
    Term value = HostCall.valueOf(outcome);
    return new Crossing(before.after(outcome), Conversion.ANONYMOUS).decode(codec, value);
  }

  @Override
  public Function<Term, Crossing.Result> prepare(Term function) {
    EnvironmentEngine engine = Engines.byValue(null, globals);
    return argument -> {
      try {
        Term call = function.apply(argument);
        return hasCells ? onCells(engine, call) : alone(engine, call);
      } catch (LimitReached reached) {
        throw new EvaluationException(new Outcomes.Stopped(reached.limit()));
      }
    };
  }

  private Crossing.Result alone(EnvironmentEngine engine, Term call) {
    Outcome outcome = run(engine, job(call, Heap.EMPTY, new Lineage(origin, Heap.EMPTY)));
    return new Crossing.Result(HostCall.valueOf(outcome), after(outcome));
  }

  private Crossing.Result onCells(EnvironmentEngine engine, Term call) {
    Outcome outcome = HostCall.reentered(lineage, store -> run(engine, job(call, store, lineage)));
    if (outcome == null) {
      outcome = HostCall.metered(lineage, limits, meter -> inTurn(engine, call, meter));
    }
    return new Crossing.Result(HostCall.valueOf(outcome), this);
  }

  private Outcome run(EnvironmentEngine engine, Job job) {
    return HostCall.metered(job.lineage(), limits, meter -> engine.apply(job, meter));
  }

  private Outcome inTurn(EnvironmentEngine engine, Term call, Meter meter) {
    meter.await(turn);
    Heap after = null;
    try {
      Outcome outcome = engine.apply(job(call, lineage.settled(), lineage), meter);
      Heap left = HostCall.storeAfter(outcome);
      if (left != null) {
        kept.admit(left, meter);
      }
      after = left;
      return outcome;
    } finally {
      lineage.settle(after);
      turn.unlock();
    }
  }

  private Export after(Outcome outcome) {
    Heap store = Objects.requireNonNullElse(HostCall.storeAfter(outcome), Heap.EMPTY);
    return !hasCells && store.size() == 0 ? this : new Export(globals, limits, origin, store);
  }

  private Job job(Term term, Heap start, Lineage cells) {
    return Job.ofCall(term, start, globals, limits, cells);
  }
}
