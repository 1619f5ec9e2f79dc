package dev.reduct.cell.program;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.cell.machine.Schedule;
import dev.reduct.cell.typing.CellChecker;
import dev.reduct.meter.LimitReached;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.Set;
import java.util.function.Supplier;

/** What all states of one program have in common. */
record Setting(
    CellProgram program, Set<Name<CellProc.Ref>> outputs, Schedule schedule, boolean strict) {
  private static final String WORK = "this program";

  Report stoppedBy(Limit limit) {
    return Rejection.stopped(WORK, limit, ProgramData.spanOf(program)).report();
  }

  /** Returns the result of {@code work}, or rejects it with the limit that it reaches. */
  <T> T within(Supplier<T> work) {
    return LimitReached.rejecting(WORK, ProgramData.spanOf(program), work);
  }

  /** Returns a report at the program's process. */
  Report report(String kind, String message) {
    return Report.of(kind, ProgramData.spanOf(program), message);
  }

  /** Returns the type of a process under these declarations, or throws its diagnostics. */
  CellType.Cells requireTyped(CellProc process) {
    return Rejection.orThrow(
        () -> CellChecker.typeOf(program.withProcess(process), Limits.DEFAULT));
  }
}
