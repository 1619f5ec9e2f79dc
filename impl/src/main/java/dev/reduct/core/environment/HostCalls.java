package dev.reduct.core.environment;

import dev.reduct.core.Term;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Outside;
import dev.reduct.core.code.Run;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.run.HostCall;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Meter;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** Carries a call of a Java function out of a run, and its answer back. */
final class HostCalls implements Outside {
  private final Globals globals;
  private final Meter meter;
  private final Cells cells;
  private final Supplier<HostCall.Callback> newCallback;

  HostCalls(Globals globals, Meter meter, Cells cells, Supplier<HostCall.Callback> newCallback) {
    this.newCallback = newCallback;
    this.globals = globals;
    this.meter = meter;
    this.cells = cells;
  }

  @Override
  public Object load(Term value) {
    return cells.load(value);
  }

  @Override
  public Object call(HostNode function, Object argument, Run run) {
    Cells.Loan loan = cells.lend(argument);
    HostCall call = new HostCall(globals, meter, newCallback, () -> loan.store(run));
    HostCall.Answer answer = call.answer(function, loan.argument);
    Term result = answer.result();
    if (result == null) {
      throw new GiveUp();
    }
    Heap store = answer.store();
    // The answer's code is of this call alone, and must not pile up in the run's cache.
    Loader loader =
        store == null
            ? new Loader(new CodeCache(globals), new IdentityHashMap<>(2), cells::cell)
            : cells.takeBack(store, new CodeCache(globals), run);
    return loader.load(result.isValue() ? result : Term.Box.of(result));
  }
}
