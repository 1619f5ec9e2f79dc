package dev.reduct.cell.reduce;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.cell.scope.Blame;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.Objects;

/** Why a run fails. */
public final class RunErrors {
  private RunErrors() {}

  /** Blames the later of two cells in the text, and points at the other. */
  public static Rejection duplicateCell(CellProc.Cell one, CellProc.Cell other) {
    boolean ordered =
        Blame.TEXT_ORDER.compare(PlacedNode.spanOf(one), PlacedNode.spanOf(other)) <= 0;
    Span earlier = PlacedNode.spanOf(ordered ? one : other);
    CellProc.Cell later = ordered ? other : one;
    Report report =
        Blame.at(later, "duplicate-cell", "two active cells are called `" + one.name() + "`");
    return new Rejection(
        Objects.equals(earlier, PlacedNode.spanOf(later))
            ? report.withLabel("both come from here")
            : report.withLabel(earlier, "the other one"));
  }

  public static Rejection undeliverable(CellProc message) {
    String text = "nothing can receive `" + ValueWriter.abridged(message) + "`";
    return new Rejection(Blame.at(message, "undeliverable", text));
  }

  static Rejection divisionByZero(CellProc.Binary division) {
    String message = "`" + PhraseWriter.excerpt(division) + "` divides by zero";
    return new Rejection(Blame.at(division, "division-by-zero", message));
  }

  static Rejection wrongOperand(CellProc user, CellProc found, String wanted) {
    return stuck(user, "expected " + wanted + ", but found `" + PhraseWriter.excerpt(found) + "`");
  }

  static Rejection processAsValue(CellProc user, CellProc process) {
    return stuck(
        user, "expected a value, but `" + PhraseWriter.excerpt(process) + "` is a process");
  }

  static Rejection misfit(CellProc.App apply, CellPattern pattern) {
    String message =
        "`%s` does not fit the pattern `%s`"
            .formatted(PhraseWriter.excerpt(apply.argument()), PhraseWriter.excerpt(pattern));
    return stuck(apply, message);
  }

  static Rejection freeVariable(CellProc variable) {
    return stuck(variable, "the variable `" + variable + "` has no value");
  }

  private static Rejection stuck(CellProc term, String message) {
    return new Rejection(Blame.at(term, "stuck", message));
  }
}
