package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.cell.scope.Blame;
import dev.reduct.source.internal.Report;
import io.vavr.Tuple2;
import java.util.Comparator;

/** The side conditions that keep the names of active cells unique. */
final class Unicity {
  private static final String MAY_DUPLICATE = "may-duplicate-cell";

  private Unicity() {}

  /** TOP: no name is in Δ twice. */
  static void ofProgram(CellProgram program, Multiset cells) {
    Tuple2<Ty.Element, Multiset.Count> repeated =
        cells
            .counts()
            .filterValues(count -> count.times() > 1)
            .minBy(Comparator.comparing(entry -> WrittenTypes.spelling(entry._1())))
            .getOrNull();
    if (repeated != null) {
      String message = twoCells(repeated._1());
      Report report = Report.of(MAY_DUPLICATE, ProgramData.spanOf(program), message);
      throw TypeErrors.mayDuplicate("TOP", report, repeated._2());
    }
  }

  /** NU: n is in Δ at most once. */
  static void ofRestricted(CellProc.Restrict restrict, Multiset cells, Ty.Element n) {
    atMostOnce("NU", restrict, cells, n, twoCells(n));
  }

  /** PASS: ρ, which stands for the cells of one side, is in Δ at most once. */
  static void ofFrozen(CellProc.Passivate pass, Multiset cells, Ty.Variable rho) {
    atMostOnce("PASS", pass, cells, rho, runsTwice(rho.spelling(), pass));
  }

  private static void atMostOnce(
      String rule, CellProc term, Multiset cells, Ty.Element element, String otherwise) {
    if (cells.times(element) > 1) {
      Report report = Blame.at(term, MAY_DUPLICATE, otherwise);
      throw TypeErrors.mayDuplicate(rule, report, cells.countOf(element).get());
    }
  }

  private static String twoCells(Ty.Element cell) {
    return "there may be two active cells called `" + WrittenTypes.spelling(cell) + "`";
  }

  private static String runsTwice(String side, CellProc.Passivate pass) {
    return "the " + side + " of `" + pass.cell().name() + "` may run twice, with the cells in it";
  }
}
