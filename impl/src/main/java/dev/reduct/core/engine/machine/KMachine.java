package dev.reduct.core.engine.machine;

import dev.reduct.core.Machine;
import dev.reduct.core.MachineState;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.scope.Globals;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code machine} engine, and the class behind {@link Machine}. */
public final class KMachine implements Machine {
  private final Globals globals;
  private final Heap store;

  public KMachine(Globals globals, Heap store) {
    this.globals = globals;
    this.store = store;
  }

  /** Runs a job by value. */
  public static Outcome run(Job job, Meter meter) {
    Memory memory = new Memory(job.store(), meter);
    Axioms axioms = new Axioms(job, memory, meter, SmallStep::run);
    Registers machine =
        new Registers(axioms, memory.copies(), meter, Mode.EVALUATE, null, job.term());
    try {
      for (int transitions = 1; machine.advance() != null; transitions++) {
        if (transitions % Meter.STEPS_PER_POLL == 0) {
          meter.poll();
        }
      }
      Term result = Stack.wrap(machine.stack, machine.term);
      return ending(machine.mode, machine.stack, result, memory.finalStore(job, result));
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    }
  }

  /** Runs a job by value, and shows {@code watcher} each state, from the first on. */
  public static Outcome trace(Job job, Meter meter, Consumer<MachineState> watcher) {
    MachineState state = new KMachine(job.globals(), job.store()).start(job.term());
    try {
      while (true) {
        watcher.accept(state);
        MachineState next = ((State) state).next(meter);
        if (next == null) {
          State.Snapshot last = ((State) state).now;
          return ending(last.mode(), last.stack(), state.toTerm(), last.store());
        }
        state = next;
      }
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    }
  }

  @Override
  public Machine withStore(Store other) {
    return new KMachine(globals, (Heap) Objects.requireNonNull(other));
  }

  @Override
  public MachineState start(Term term) {
    Objects.requireNonNull(globals.resolve(term));
    return State.of(new State.Snapshot(globals, null, Mode.EVALUATE, null, term, store));
  }

  @Override
  public Stream<MachineState> states(Term term) {
    return Stream.iterate(Option.some(start(term)), Option::isDefined, state -> state.get().next())
        .map(Option::get);
  }

  private static Outcome ending(Mode mode, @Nullable Stack stack, Term result, Heap store) {
    if (mode == Mode.EVALUATE || stack != null) {
      return new Outcomes.Stuck(result, store);
    }
    return mode == Mode.RETURN
        ? new Outcomes.Returned(result, store)
        : new Outcomes.Raised(result, store);
  }
}
