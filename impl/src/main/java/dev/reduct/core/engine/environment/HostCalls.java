package dev.reduct.core.engine.environment;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Outside;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.run.Answer;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.Journal;
import dev.reduct.meter.Meter;
import java.util.IdentityHashMap;
import java.util.function.BiFunction;

/** Carries a call of a Java function out of a run, and its answer back. */
final class HostCalls implements Outside {
  private final Job job;
  private final Meter meter;
  private final ReachedCells cells;
  private final BiFunction<Job, Meter, Outcome> reference;

  HostCalls(Job job, Meter meter, ReachedCells cells, BiFunction<Job, Meter, Outcome> reference) {
    this.job = job;
    this.meter = meter;
    this.cells = cells;
    this.reference = reference;
  }

  @Override
  public Object load(Term value) {
    return cells.load(value);
  }

  @Override
  public Object call(HostNode function, Object argument, Run run) {
    Globals globals = job.globals();
    ReachedCells.Loan loan = cells.lend(argument, run);
    Answer answer =
        new HostCall(job, EnvironmentEngine.callbacks(globals, reference))
            .answer(function, loan.argument, job, meter, loan::store);
    meter.noteLoan(0);
    keep(answer);
    Term result = answer.result();
    if (result == null) {
      throw new GiveUp();
    }
    Heap changes = answer.changes();
    // The answer's code is of this call alone, and must not pile up in the run's cache.
    Loader loader =
        changes == null
            ? new Loader(new CodeCache(globals), new IdentityHashMap<>(2), cells::cell)
            : cells.takeBack(changes, new CodeCache(globals), loan);
    return loader.load(result.isValue() ? result : Term.Box.of(result));
  }

  /**
   * Records an answer for a replay by small steps. Once the journal is full no replay is possible,
   * so check now that all the code can be translated.
   */
  private void keep(Answer answer) {
    Journal journal = meter.journal();
    journal.record(answer, answer.weigh(meter));
    if (journal.isFull()) {
      new EagerTranslation(job, meter).translateAll();
      journal.abandon();
    }
  }
}
