package dev.reduct.session.machine;

import dev.reduct.meter.LimitReached;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Observation;
import dev.reduct.session.internal.Observed;
import dev.reduct.session.reduce.Transcript;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Runs a closed process under the observer. */
public final class ObservedRun {
  private final Scheduler scheduler;
  private final List<Observation.Event> events = new ArrayList<>();

  /** The channels to observe, the current one on top. */
  private final Deque<Port> watched = new ArrayDeque<>();

  private ObservedRun(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Returns what an observer that takes so many messages sees. Every callee must have a body. */
  public static Observation of(Routines routines, String process, long appetite, Limits limits) {
    Scheduler scheduler =
        new Scheduler(
            routines,
            limits,
            (decl, values, uses, provides) -> {
              throw new IllegalStateException(decl.name() + " has no body");
            });
    ObservedRun run = new ObservedRun(scheduler);
    Option<Limit> limit = Option.none();
    try {
      run.observe(process, appetite);
    } catch (LimitReached reached) {
      limit = Option.some(reached.limit());
    }
    return new Observed(
        run.events, scheduler.steps(), scheduler.messages(), scheduler.spawns(), limit);
  }

  private void observe(String process, long appetite) {
    scheduler.countStep(); // The first tailC.
    watched.push(scheduler.start(process, List.of(), List.of()));
    long taken = 0;
    long length = 0;
    while (taken < appetite && !watched.isEmpty()) {
      Port current = watched.element();
      if (current.hasMessage()) {
        Observation.Event event = seeing(current.receive());
        length = Transcript.extended(length, event, scheduler.meter());
        events.add(event);
        taken++;
      } else if (!scheduler.runSlice()) {
        // By progress, a provider that neither steps nor sends waits to receive.
        watched.pop();
        events.add(Observation.Mark.WAITING);
      }
    }
    while (scheduler.runSlice()) {
      // The run goes on while any rule applies, whether or not the observer looks.
    }
  }

  private Observation.Event seeing(Delivery delivery) {
    return switch (delivery) {
      case Delivery.Label(String label) -> new Observation.Label(label);
      case Delivery.Value(DataExpr.Literal value) -> new Observation.Value(value);
      case Delivery.Type() -> Observation.Mark.TYPE;
      case Delivery.Link(Port client) -> {
        watched.push(client);
        yield Observation.Mark.CHANNEL;
      }
      case Delivery.Close() -> {
        watched.pop();
        yield Observation.Mark.CLOSED;
      }
    };
  }
}
