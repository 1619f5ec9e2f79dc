package dev.reduct.core.engine.machine;

import dev.reduct.core.Frame;
import dev.reduct.core.MachineState;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Memory;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.print.Scenes;
import dev.reduct.core.scope.Globals;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes behind {@link MachineState}. */
abstract class State {
  static final Style STYLE = Style.commandLine(name -> false).forTraces().abridgedTo(Sizes.TEXT);

  /** All that a state holds. */
  record Snapshot(
      Globals globals,
      @Nullable String rule,
      Mode mode,
      @Nullable Stack stack,
      Term term,
      Heap store) {}

  final Snapshot now;

  private State(Snapshot now) {
    this.now = now;
  }

  static MachineState of(Snapshot now) {
    return switch (now.mode()) {
      case EVALUATE -> new State.Evaluating(now);
      case RETURN -> new State.Returning(now);
      case UNWIND -> new State.Raising(now);
    };
  }

  public final List<Frame> stack() {
    return Stack.frames(now.stack());
  }

  public final Store store() {
    return now.store();
  }

  public final Option<String> rule() {
    return Option.of(now.rule());
  }

  public final boolean isFinal() {
    return now.mode() != Mode.EVALUATE && now.stack() == null;
  }

  public final Term toTerm() {
    return Stack.wrap(now.stack(), now.term());
  }

  public final Option<MachineState> next() {
    try {
      return Option.of(next(new Meter(Limits.DEFAULT)));
    } catch (LimitReached reached) {
      return Option.none();
    }
  }

  /** Returns the following state, charged to {@code meter}; null if this one is final or stuck. */
  final @Nullable MachineState next(Meter meter) {
    Memory memory = new Memory(now.store(), meter);
    Job job =
        new Job(
            now.term(),
            now.store(),
            now.globals(),
            Strategy.CALL_BY_VALUE,
            meter.limits(),
            true,
            true);
    Axioms axioms = new Axioms(job, memory, meter, SmallStep::run);
    Registers machine =
        new Registers(axioms, memory.copies(), meter, now.mode(), now.stack(), now.term());
    String rule = machine.advance();
    return rule == null
        ? null
        : of(
            new Snapshot(
                now.globals(), rule, machine.mode, machine.stack, machine.term, memory.snapshot()));
  }

  public final Scene scene() {
    return Scenes.in(STYLE).machine((MachineState) this);
  }

  @Override
  public final String toString() {
    return ((Drawing) scene()).state().get();
  }

  private static final class Evaluating extends State implements MachineState.Evaluating {
    Evaluating(Snapshot now) {
      super(now);
    }

    @Override
    public Term term() {
      return now.term();
    }
  }

  private static final class Returning extends State implements MachineState.Returning {
    Returning(Snapshot now) {
      super(now);
    }

    @Override
    public Term value() {
      return now.term();
    }
  }

  private static final class Raising extends State implements MachineState.Raising {
    Raising(Snapshot now) {
      super(now);
    }

    @Override
    public Term exception() {
      return now.term();
    }
  }
}
