package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.canonical.Forms;
import dev.reduct.cell.reduce.Message;
import dev.reduct.cell.reduce.RunErrors;
import dev.reduct.cell.scope.Blame;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.cell.step.Move;
import dev.reduct.cell.step.Moves;
import dev.reduct.cell.step.Place;
import dev.reduct.cell.step.Survey;
import dev.reduct.cell.step.Top;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellState}. */
record State(Setting setting, Top top) implements CellState {
  /** A step, with the state that it belongs to. */
  private record Enabled(State source, Move move) implements CellStep {
    @Override
    public String rule() {
      return move.firing().rule();
    }

    @Override
    public List<CellProc> subjects() {
      return move.firing().subjects();
    }

    @Override
    public String toString() {
      return move.firing().toString();
    }
  }

  static State start(Setting setting, Meter meter) {
    Place top = Place.of(setting.program().process(), meter);
    new Survey(top).requireUniqueCells();
    return new State(setting, Top.of(top));
  }

  @Override
  public CellProgram program() {
    return setting.program().withProcess(FreshNames.restrictAll(top.whole().term()));
  }

  @Override
  public List<CellProc.Cell> cells() {
    return top.live().cells();
  }

  @Override
  public List<CellProc.App> messages() {
    return new Survey(top.whole()).messages();
  }

  @Override
  public boolean holds(CellProc message) {
    Form wanted = Forms.of(Message.written(message));
    return messages().stream().map(Forms::of).anyMatch(wanted::equals);
  }

  @Override
  public CellOutcome outcome() {
    return Rejection.orThrow(this::observe);
  }

  @Override
  public Either<Diagnostics, List<CellStep>> successors() {
    return Rejection.caught(() -> setting.within(() -> moves(new Meter(Limits.DEFAULT))))
        .map(moves -> moves.stream().<CellStep>map(move -> new Enabled(this, move)).toList());
  }

  @Override
  public Either<Diagnostics, CellState> take(CellStep step) {
    if (!(step instanceof Enabled enabled && enabled.source() == this)) {
      throw new IllegalArgumentException("`" + step + "` is not one of this state's steps");
    }
    return Rejection.caught(
        () -> setting.within(() -> with(enabled.move().take(new Meter(Limits.DEFAULT)))));
  }

  @Override
  public CellState add(CellProc process) {
    Place larger = top.live().with(process);
    if (setting.program().isTyped()) {
      setting.requireTyped(CellProc.Parallel.of(List.of(top.whole().term(), process)));
    }
    try {
      new Survey(larger).requireUniqueCells();
    } catch (Rejection rejection) {
      throw Diagnostics.of(rejection.report()).toException();
    }
    return with(larger);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that && top.equals(that.top);
  }

  @Override
  public int hashCode() {
    return top.hashCode();
  }

  @Override
  public String toString() {
    return program().process().toString();
  }

  /** Returns the state after a step that leads to {@code live}. */
  State with(Place live) {
    return new State(setting, top.with(live));
  }

  /** Computes the canonical form now, under the time limit, and returns this state. */
  State comparable(Meter clock) {
    top.live().canonicalForm(clock::poll);
    return this;
  }

  List<Move> moves(Meter meter) {
    return Moves.of(top.live(), setting.outputs(), setting.schedule().interleaves(), meter);
  }

  CellOutcome observe() {
    Survey survey = new Survey(top.whole());
    return Observation.of(
        survey.outputs(setting.outputs()),
        survey.undeliverable(setting.outputs()),
        top.live().cells());
  }

  /** Throws {@code undeliverable} if delivery is strict and this final state has such a message. */
  void requireDelivery() {
    if (setting.strict()) {
      Optional<CellProc.App> first =
          new Survey(top.whole())
              .undeliverable(setting.outputs()).stream()
                  .min(Comparator.comparing(PlacedNode::spanOf, Blame.TEXT_ORDER));
      if (first.isPresent()) {
        throw RunErrors.undeliverable(first.get());
      }
    }
  }
}
