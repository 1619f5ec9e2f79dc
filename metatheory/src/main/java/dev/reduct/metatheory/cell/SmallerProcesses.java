package dev.reduct.metatheory.cell;

import static dev.reduct.metatheory.search.Shrinker.withoutOne;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.dsl.Cells;
import dev.reduct.metatheory.search.Shrinker;
import dev.reduct.metatheory.syntax.Position;
import java.util.stream.Stream;

/** Processes with one part cut out or cut down. Many of them are ill typed. */
public final class SmallerProcesses {
  private static final Shrinker SHRINKER =
      new Shrinker(
          new Position.Sorts(CellProc.class::isInstance, CellType.class::isInstance),
          at -> cuts((CellProc) at.phrase()),
          process -> 1);

  private SmallerProcesses() {}

  /** Returns processes of fewer nodes, the cuts nearest to the root first. */
  public static Stream<CellProc> of(CellProc process) {
    return SHRINKER.smaller(process);
  }

  private static Stream<CellProc> cuts(CellProc process) {
    CellProc nil = CellProc.Inert.of();
    return switch (process) {
      case CellProc.Parallel parallel -> withoutOne(parallel.items()).map(Cells::parallel);
      case CellProc.Define define -> withoutOne(define.reactions()).map(CellProc.Define::of);
      case CellProc.Cell cell -> Stream.of(nil, cell.membrane(), cell.plasm());
      case CellProc.If test -> Stream.of(test.thenBranch(), test.elseBranch());
      case CellProc.Binary binary -> Stream.of(binary.left(), binary.right());
      case CellProc.Unary unary -> Stream.of(unary.operand());
      case CellProc.Address address -> Stream.of(address.resource());
      case CellProc.Restrict restrict -> Stream.of(nil, restrict.body().open().body());
      case CellProc.App apply -> Stream.of(nil);
      case CellProc.Passivate pass -> Stream.of(nil);
      default -> Stream.empty();
    };
  }
}
