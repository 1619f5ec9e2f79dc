package dev.reduct.cell.program;

import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.canonical.Form;
import dev.reduct.cell.canonical.Forms;
import dev.reduct.cell.internal.PhraseNode;
import dev.reduct.cell.reduce.RunErrors;
import dev.reduct.cell.scope.Blame;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.cell.step.Move;
import dev.reduct.cell.step.Moves;
import dev.reduct.cell.step.Place;
import dev.reduct.cell.step.Survey;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The class behind {@link CellState}. */
final class State implements CellState {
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

  private final Setting setting;
  private final Place top;

  State(Setting setting, Place top) {
    this.setting = setting;
    this.top = top;
  }

  static State start(Setting setting, @Nullable Meter meter) {
    Place top = Place.of(setting.program().process(), meter);
    new Survey(top).requireUniqueCells();
    return new State(setting, top);
  }

  @Override
  public CellProgram program() {
    return setting.program().withProcess(FreshNames.restrictAll(top.term()));
  }

  @Override
  public List<CellProc.Cell> cells() {
    return top.cells();
  }

  @Override
  public List<CellProc.App> messages() {
    return new Survey(top).messages();
  }

  @Override
  public boolean holds(CellProc message) {
    Form wanted = Forms.of(message);
    return messages().stream().map(Forms::of).anyMatch(wanted::equals);
  }

  @Override
  public CellOutcome outcome() {
    return Rejection.caught(this::observe).getOrElseThrow(Diagnostics::toException);
  }

  @Override
  public Either<Diagnostics, List<CellStep>> successors() {
    return Rejection.caught(this::unboundedMoves)
        .map(moves -> moves.stream().<CellStep>map(move -> new Enabled(this, move)).toList());
  }

  @Override
  public Either<Diagnostics, CellState> take(CellStep step) {
    if (!(step instanceof Enabled enabled && enabled.source().top == top)) {
      throw new IllegalArgumentException("`" + step + "` is not one of this state's steps");
    }
    return Rejection.caught(() -> new State(setting, enabled.move().take(null)));
  }

  @Override
  public CellState add(CellProc process) {
    Place larger = top.with(process);
    if (setting.program().isTyped()) {
      setting.requireTyped(CellProc.Parallel.of(List.of(top.term(), process)));
    }
    try {
      new Survey(larger).requireUniqueCells();
    } catch (Rejection rejection) {
      throw Diagnostics.of(rejection.report()).toException();
    }
    return new State(setting, larger);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that && top.canonicalForm().equals(that.top.canonicalForm());
  }

  @Override
  public int hashCode() {
    return top.canonicalForm().hashCode();
  }

  @Override
  public String toString() {
    return program().process().toString();
  }

  List<Move> moves(Meter meter) {
    return Moves.of(top, setting.outputs(), setting.schedule().interleaves(), meter);
  }

  CellOutcome observe() {
    Survey survey = new Survey(top);
    return Observation.of(
        survey.outputs(setting.outputs()), survey.undeliverable(setting.outputs()), top.cells());
  }

  /** Throws {@code undeliverable} if delivery is strict and this final state has such a message. */
  void requireDelivery() {
    if (setting.strict()) {
      Optional<CellProc.App> first =
          new Survey(top)
              .undeliverable(setting.outputs()).stream()
                  .min(Comparator.comparing(PhraseNode::spanOf, Blame.TEXT_ORDER));
      if (first.isPresent()) {
        throw RunErrors.undeliverable(first.get());
      }
    }
  }

  private List<Move> unboundedMoves() {
    try {
      return moves(new Meter(Limits.DEFAULT));
    } catch (LimitReached reached) {
      throw new Rejection(setting.stoppedBy(reached.limit()));
    }
  }
}
