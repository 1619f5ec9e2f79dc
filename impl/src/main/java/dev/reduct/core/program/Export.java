package dev.reduct.core.program;

import dev.reduct.core.Codec;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.environment.EnvironmentEngine;
import dev.reduct.core.eval.Engines;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.codec.Conversion;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.run.HostCall;
import dev.reduct.core.run.Job;
import dev.reduct.core.scope.Globals;
import dev.reduct.transition.Limits;
import java.util.function.Function;

/**
 * Runs the functions that Java has taken from one evaluation. They share its cells, and then their
 * calls take turns; without cells, calls run side by side.
 */
final class Export implements Crossing.Caller {
  private final Globals globals;
  private final Limits limits;
  private final boolean hasCells;
  private Heap store;

  private Export(Globals globals, Limits limits, Heap store) {
    this.globals = globals;
    this.limits = limits;
    this.hasCells = store.size() > 0;
    this.store = store;
  }

  /** Evaluates {@code term}, and returns its Java value. */
  static <T> T of(Term term, Codec<T> codec, State state, Limits limits) {
    Export before = new Export(state.globals(), limits, state.store());
    Outcome outcome = Engines.run(null, before.job(term, state.store()));
    Term value = HostCall.valueOf(outcome);
    return new Crossing(before.after(outcome), Conversion.ANONYMOUS).decode(codec, value);
  }

  @Override
  public Function<Term, Crossing.Result> prepare(Term function) {
    EnvironmentEngine engine = Engines.byValue(null, globals);
    return argument ->
        hasCells
            ? inTurn(engine, function.apply(argument))
            : alone(engine, function.apply(argument));
  }

  private Crossing.Result alone(EnvironmentEngine engine, Term call) {
    Outcome outcome = engine.apply(job(call, Heap.EMPTY));
    return new Crossing.Result(HostCall.valueOf(outcome), after(outcome));
  }

  private synchronized Crossing.Result inTurn(EnvironmentEngine engine, Term call) {
    Outcome outcome = engine.apply(job(call, store));
    store = HostCall.storeAfter(outcome, store);
    return new Crossing.Result(HostCall.valueOf(outcome), this);
  }

  private Export after(Outcome outcome) {
    return new Export(globals, limits, HostCall.storeAfter(outcome, Heap.EMPTY));
  }

  private Job job(Term term, Heap start) {
    return new Job(term, start, globals, Strategy.CALL_BY_VALUE, limits, true, false);
  }
}
