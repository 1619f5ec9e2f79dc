package dev.reduct.examples;

import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.cell;
import static dev.reduct.dsl.Cells.datum;
import static dev.reduct.dsl.Cells.definition;
import static dev.reduct.dsl.Cells.nameOf;
import static dev.reduct.dsl.Cells.parallel;
import static dev.reduct.dsl.Cells.reaction;
import static dev.reduct.dsl.Cells.service;
import static dev.reduct.dsl.Cells.thunk;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.transition.Limits;

/** Builds a cell of the M-calculus, explores it, and answers its output from Java. */
public final class HostCells {
  private HostCells() {}

  public static void main(String[] arguments) {
    CellProc router =
        definition(reaction("i", "m", m -> m.call()), reaction("o", "m", m -> m.call()));
    CellProc server = cell("a", router, definition(reaction("ping", "k", k -> k.call())));
    CellProc system = parallel(server, service("a", "ping").call(thunk(INERT)));

    CellExploration exploration = orThrow(Reduct.cells().explore(system, Limits.DEFAULT));
    for (CellExploration.Ending ending : orThrow(exploration.endings())) {
      System.out.println(ending.outcome() + " after " + ending.trace().size() + " steps");
    }

    CellProc.Ref pong = nameOf("pong");
    CellProc ping = service("a", "ping").call(thunk(pong.call(datum("hello"))));
    CellProgram program = CellProgram.of(parallel(server, ping)).withOutput(pong);
    System.out.println(
        orThrow(Reduct.cells().explore(program, Limits.DEFAULT))
            .mustSend(pong.call(datum("hello"))));

    CellCalculus hosted =
        Reduct.cells()
            .withHandler(
                pong,
                value -> {
                  System.out.println("Java got " + value);
                  return cell("b", INERT, INERT);
                });
    System.out.println(orThrow(hosted.run(program, Limits.DEFAULT).flatMap(CellRun::outcome)));
  }
}
