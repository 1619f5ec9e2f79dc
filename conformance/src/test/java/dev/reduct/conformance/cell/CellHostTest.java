package dev.reduct.conformance.cell;

import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.abstraction;
import static dev.reduct.dsl.Cells.cell;
import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.dsl.Cells.cellProgram;
import static dev.reduct.dsl.Cells.cellType;
import static dev.reduct.dsl.Cells.datum;
import static dev.reduct.dsl.Cells.definition;
import static dev.reduct.dsl.Cells.ifThenElse;
import static dev.reduct.dsl.Cells.joining;
import static dev.reduct.dsl.Cells.let;
import static dev.reduct.dsl.Cells.nameOf;
import static dev.reduct.dsl.Cells.passivate;
import static dev.reduct.dsl.Cells.restrict;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The M-calculus from Java: builders, states, handlers, questions and assertions. */
class CellHostTest {
  private static final CellCalculus CELLS = Reduct.cells();
  private static final CellProc.Ref OUT = nameOf("out");
  private static final CellProgram RACE =
      cellProgram(
          "output out; name r : unit -> {}; { r = out 1 | out 0; r = out 2 | out 0 } | r ()");
  private static final CellProgram COUNTER =
      cellProgram("name r : int -> {}; { r n = r (n + 1) } | r 0");

  @Test
  void theBuildersGiveWhatTheParserGives() {
    CellProc built =
        restrict(
            "n",
            cellType("int -> {}"),
            n ->
                cell(
                    "a",
                    definition(
                        joining(n, "x")
                            .and("s", "y", "z")
                            .thenWithAll(v -> v.get(1).dot(n).call(v.get(0), v.get(2))),
                        joining("stop").then(passivate("a", (p, q) -> q.call()))),
                    let(
                        "x",
                        datum(1).plus(datum(2)),
                        x -> ifThenElse(x.lessThan(datum(4)), n.call(x), INERT))));

    assertThat(built)
        .isEqualTo(
            cellProc(
                """
                new n : int -> {} in a({ n x | s (y, z) = y.n (x, z); stop = pass a \\p q. q () })
                  [let x = 1 + 2 in if x < 4 then n x else nil]
                """));
  }

  @Test
  void aHintNeverCapturesAndIsAlwaysSpellable() {
    CellProc built =
        abstraction("out", x -> abstraction("_", y -> abstraction("If", z -> OUT.call(x, y, z))));

    assertThat(cellProc(built.toString())).isEqualTo(built);
  }

  @Test
  void misuseThrows() {
    assertThatIllegalArgumentException().isThrownBy(() -> nameOf("cell"));
    assertThatIllegalArgumentException().isThrownBy(() -> joining("r", "x").then(INERT));
    assertThatIllegalArgumentException().isThrownBy(() -> RACE.withOutput(OUT));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CELLS.withHandler(OUT, value -> INERT).run(COUNTER, Limits.DEFAULT));
  }

  @Test
  void onlyTheCheckerAsksForDeclarations() {
    CellProgram program = CellProgram.of(cell("a", INERT, INERT));

    assertThat(program).runsTo("cell a").isRejectedWith("unbound");
    assertThat(program.withName(nameOf("a"), cellType("cell"))).hasCells("a");
  }

  @Test
  void aStateStaysAsItIsWhenAStepIsTaken() {
    CellState start = CELLS.start(RACE).get();
    List<CellStep> steps = start.successors().get();

    assertThat(steps)
        .map(step -> start.take(step).get().outcome().toString())
        .containsExactly("{out 0; out 1}", "{out 0; out 2}");
    assertThat(start.holds(cellProc("r ()"))).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> start.take(steps.getFirst()).get().take(steps.getLast()));
  }

  @Test
  void aCheckedStateRefusesWhatWouldMakeItIllTyped() {
    CellState state = CELLS.start(cellProgram("name a, b : cell; a()[]")).get();

    assertThat(state.add(cellProc("b()[]")).cells())
        .map(Object::toString)
        .containsExactly("a()[]", "b()[]");
    assertThatThrownBy(() -> state.add(cellProc("let f = \\. a()[] in f ()")))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("may-duplicate-cell");
  }

  @Test
  void aHandlerAnswersThroughAnOpaqueName() {
    CellProgram program =
        cellProgram("output ask, out; new k : int -> {} in ask k | { k n = out (n + 1) }");

    assertThat(program)
        .under(CELLS.withHandler(nameOf("ask"), k -> k.call(datum(41))))
        .runsTo("out 42");
    assertThat(program)
        .under(CELLS.withHandler(nameOf("ask"), k -> INERT))
        .hasEndings("{ask <name>}");
    assertThatThrownBy(
            () ->
                CELLS
                    .withHandler(nameOf("ask"), k -> k.call(datum("no")))
                    .run(program, Limits.DEFAULT))
        .hasMessageContaining("type-mismatch");
  }

  @Test
  void aHandlerCannotAddACellTwice() {
    CellProgram program = cellProgram("output out; name a : cell; out 1 | out 2");

    assertThatThrownBy(
            () -> CELLS.withHandler(OUT, n -> cell("a", INERT, INERT)).run(program, Limits.DEFAULT))
        .hasMessageContaining("may-duplicate-cell");
  }

  @Test
  void aMessageCanOrMustAppear() {
    assertThat(RACE)
        .canSend(cellProc("out 1"))
        .mustSend(cellProc("out 0"))
        .neverSends(cellProc("out 3"))
        .hasEndings("{out 0; out 2}", "{out 0; out 1}");
    assertThatThrownBy(() -> assertThat(RACE).mustSend(cellProc("out 1")))
        .hasMessageContaining("some run never");
    assertThatThrownBy(() -> assertThat(RACE).canSend(cellProc("out 3")))
        .hasMessageContaining("no run");
    assertThatThrownBy(() -> assertThat(RACE).neverSends(cellProc("out 2")))
        .hasMessageContaining("Res r ()");
    assertThatThrownBy(() -> assertThat(RACE).hasEndings("{out 0; out 1}"))
        .hasMessageContaining("can also end in {out 0; out 2}");
    assertThatThrownBy(() -> assertThat(RACE).runsTo("out 0")).isInstanceOf(AssertionError.class);
  }

  @Test
  void aLoopCanPutAMessageOffForEver() {
    CellExploration loop =
        CELLS.explore(cellProc("{ r = r (); r = out 1 } | r ()"), Limits.DEFAULT).get();

    assertThat(loop.canSend(cellProc("out 1"))).isTrue();
    assertThat(loop.mustSend(cellProc("out 1"))).isFalse();
  }

  @Test
  void anIncompleteSearchAnswersOnlyWhatItKnows() {
    CellExploration some = CELLS.explore(COUNTER, Limits.DEFAULT.withMaxStates(10)).get();

    assertThat(some.endings().getLeft().first().kind()).isEqualTo("too-many-states");
    assertThat(some.canSend(cellProc("r 5"))).isTrue();
    assertThat(some.mustSend(cellProc("r 5"))).isTrue();
    assertThatThrownBy(() -> some.canSend(cellProc("r 50")))
        .hasMessageContaining("too-many-states");
    assertThatThrownBy(() -> some.mustSend(cellProc("r 50")))
        .hasMessageContaining("too-many-states");
  }

  @Test
  void anInvariantStopsTheSearchAtANearestState() {
    CellExploration search =
        CELLS.explore(COUNTER, Limits.DEFAULT, state -> !state.holds(cellProc("r 2"))).get();

    assertThat(search.endings().getLeft().first().kind()).isEqualTo("broken-invariant");
    assertThat(search.traceToFailure().get())
        .map(Object::toString)
        .containsExactly("Res r 0", "Prim", "Res r 1", "Prim");
  }

  @Test
  void aLimitIsAnOutcomeThatKeepsTheState() {
    CellRun run = CELLS.run(COUNTER, Limits.DEFAULT.withFuel(6)).get();

    assertThat(run.limit().get()).isEqualTo(Limit.FUEL);
    assertThat(run.state().messages()).map(Object::toString).containsExactly("r 3");
  }
}
