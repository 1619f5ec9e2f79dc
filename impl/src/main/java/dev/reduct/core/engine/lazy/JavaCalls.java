package dev.reduct.core.engine.lazy;

import dev.reduct.core.Term;
import dev.reduct.core.engine.run.Answer;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.engine.run.HostCall;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.HostNode;
import dev.reduct.meter.Journal;
import dev.reduct.meter.Meter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries a call of a Java function out of a lazy run, and its answer back. */
final class JavaCalls {
  /** Ends a run in normal order that shares terms, before its first call of Java. */
  static final class SharingShows extends RuntimeException {
    SharingShows() {
      super(null, null, false, false);
    }
  }

  private final Job job;
  private final LazyStore cells;
  private final Meter meter;
  private final Supplier<HostCall.Callback> callbacks;

  JavaCalls(Job job, LazyStore cells, Meter meter, Supplier<HostCall.Callback> callbacks) {
    this.job = job;
    this.cells = cells;
    this.meter = meter;
    this.callbacks = callbacks;
  }

  /** Returns what Java makes of a deep value; null if the call is stuck. */
  @Nullable Entry call(HostNode function, Entry argument) {
    Snapshot loan = new Snapshot(cells, meter, cells::lend);
    Term value = loan.expanded(argument);
    Answer answer = new HostCall(job, callbacks).answer(function, value, job, meter, loan::store);
    meter.release(loan.nodes());
    Journal journal = meter.journal();
    journal.record(answer, answer.weigh(meter));
    if (journal.isFull()) {
      journal.abandon();
    }
    if (answer.changes() != null) {
      // A new content may hold on to the copy of the old one.
      answer.changes().locations().forEach(it -> meter.occupy(Bytes.NODE * loan.nodesOf(it)));
      cells.takeBack(answer.changes());
    }
    return answer.result() == null ? null : Entry.Closure.of(answer.result());
  }
}
