package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.machine.CellMachine;
import dev.reduct.cell.step.Place;
import dev.reduct.cell.step.Top;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.Lazy;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The class behind {@link CellRun}. Its state is read off the machine only when it is asked for.
 */
final class Run implements CellRun {
  private final Lazy<State> state;
  private final long steps;
  private final Option<Report> failure;
  private final Option<Limit> limit;

  private Run(Lazy<State> state, long steps, Option<Report> failure, Option<Limit> limit) {
    this.state = state;
    this.steps = steps;
    this.failure = failure;
    this.limit = limit;
  }

  static CellRun of(
      Setting setting,
      Handlers handlers,
      Limits limits,
      Consumer<CellStep> listener,
      Consumer<Supplier<CellProc>> settled) {
    Meter meter = new Meter(limits);
    CellMachine machine =
        new CellMachine(setting.outputs(), setting.schedule(), handlers, meter, listener);
    Lazy<State> state = Lazy.of(() -> new State(setting, Top.of(Place.of(machine.term()))));
    try {
      Supplier<CellProc> current = machine::term;
      machine.run(setting.program().process(), () -> settled.accept(current));
      return new Run(state, meter.steps(), Option.none(), Option.none());
    } catch (Rejection rejection) {
      return new Run(state, meter.steps(), Option.some(rejection.report()), Option.none());
    } catch (LimitReached reached) {
      Report report = setting.stoppedBy(reached.limit());
      return new Run(state, meter.steps(), Option.some(report), Option.some(reached.limit()));
    }
  }

  @Override
  public Either<Diagnostics, CellOutcome> outcome() {
    if (failure.isDefined()) {
      return Either.left(Diagnostics.of(failure.get()));
    }
    return Rejection.caught(
        () -> {
          state.get().requireDelivery();
          return state.get().observe();
        });
  }

  @Override
  public Option<Limit> limit() {
    return limit;
  }

  @Override
  public CellState state() {
    return state.get();
  }

  @Override
  public long stepCount() {
    return steps;
  }

  @Override
  public String toString() {
    return outcome().fold(Diagnostics::render, CellOutcome::toString);
  }
}
