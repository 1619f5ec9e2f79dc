package dev.reduct.dsl;

import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.abstraction;
import static dev.reduct.dsl.Cells.cell;
import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.dsl.Cells.cellTuple;
import static dev.reduct.dsl.Cells.cellType;
import static dev.reduct.dsl.Cells.datum;
import static dev.reduct.dsl.Cells.definition;
import static dev.reduct.dsl.Cells.joining;
import static dev.reduct.dsl.Cells.nameOf;
import static dev.reduct.dsl.Cells.restrict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellStep;
import dev.reduct.transition.Limits;
import org.junit.jupiter.api.Test;

class CellsTest {
  private static final CellProc.Ref OUT = nameOf("out");

  @Test
  void eachBuilderGivesWhatTheParserDoes() {
    assertThat(abstraction("n", cellType("int"), n -> OUT.call(n)))
        .isEqualTo(cellProc("\\(n : int). out n"));
    assertThat(cellTuple(datum(1), datum("a"), datum(true)))
        .isEqualTo(cellProc("(1, \"a\", true)"));
    assertThat(cellTuple(datum(1))).isEqualTo(datum(1));
    assertThat(restrict("r", r -> r.call())).isEqualTo(cellProc("new r in r ()"));
    assertThat(restrict("a", cellType("cell"), a -> cell(a, INERT, INERT)))
        .isEqualTo(cellProc("new a : cell in a(nil)[nil]"));
    assertThat(
            definition(
                joining("r").and("s").then(OUT.call()),
                joining("t", "x").and("u", "y").then((x, y) -> OUT.call(y, x))))
        .isEqualTo(cellProc("{ r () | s () = out (); t x | u y = out (y, x) }"));
  }

  @Test
  void aBodyMustTakeEveryVariableOfItsJoins() {
    assertThatThrownBy(() -> joining("r", "x", "y").then(x -> x))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("[x, y]");
  }

  @Test
  void anExplorationLeadsBackFromEachEnding() {
    CellProgram program =
        CellProgram.of(cellProc("{ r x = out (x + 1) } | r 1"))
            .withOutput(OUT, cellType("int -> {}"));
    CellExploration all = Reduct.cells().explore(program, Limits.DEFAULT).get();
    CellExploration.Ending only = all.endings().get().getFirst();

    assertThat(only.outcome().outputs()).singleElement().isEqualTo(OUT.call(datum(2)));
    assertThat(all.traceTo(only.state())).first().extracting(CellStep::rule).isEqualTo("Res");
  }
}
