package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on a process of the M-calculus. */
public final class CellProcAssert extends AbstractObjectAssert<CellProcAssert, CellProc> {
  CellProcAssert(CellProc actual) {
    super(actual, CellProcAssert.class);
  }

  /**
   * Verifies structural equivalence.
   *
   * {@snippet :
   * assertThat(cellProc("r 1 | nil | s 2")).isEquivalentTo(cellProc("s 2 | r 1"));   // passes
   * assertThat(cellProc("r 1 | r 1")).isEquivalentTo(cellProc("r 1"));               // fails
   * }
   */
  public CellProcAssert isEquivalentTo(CellProc expected) {
    isNotNull();
    if (!Reduct.cells().equivalent(actual, expected)) {
      throw failure("expected a process equivalent to%n  %s%nbut found%n  %s", expected, actual);
    }
    return this;
  }

  /** Verifies that {@link #isEquivalentTo} fails. */
  public CellProcAssert isNotEquivalentTo(CellProc other) {
    isNotNull();
    if (Reduct.cells().equivalent(actual, other)) {
      throw failure(
          "expected different processes, but%n  %s%nis equivalent to%n  %s", actual, other);
    }
    return this;
  }

  /** Goes on with the untyped program that has this process and these outputs. */
  public CellProgramAssert withOutputs(String... outputs) {
    isNotNull();
    CellProgram program = CellProgram.of(actual);
    for (String output : outputs) {
      program = program.withOutput(CellProc.Ref.of(output));
    }
    return new CellProgramAssert(program);
  }
}
