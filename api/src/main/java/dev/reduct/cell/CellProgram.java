package dev.reduct.cell;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.cell.internal.ProgramData;
import io.vavr.control.Option;
import java.util.List;

/**
 * A process with the declarations of its free names, as in a {@code .mcalc} file.
 *
 * {@snippet :
 * CellProgram.of(process).withOutput(out).withName(a, cellType("cell")).withTyped(true)
 * }
 *
 * <p>{@code toString} gives the text of such a file, which parses if each free name is declared.
 */
public sealed interface CellProgram permits ProgramData {
  /** Returns the untyped program with no declarations. */
  static CellProgram of(CellProc process) {
    Lambdas.refuseEscaped(process);
    return new ProgramData(false, List.of(), process, process.span().getOrNull());
  }

  /** Tells whether this is checked before it runs. A file is, unless it says {@code untyped;}. */
  boolean isTyped();

  /** Returns one declaration for each name, in order. */
  List<Declaration> declarations();

  /** Returns the process. */
  CellProc process();

  /** Returns this program, checked before it runs or not. */
  CellProgram withTyped(boolean typed);

  /** Returns these declarations with another process. */
  CellProgram withProcess(CellProc process);

  /**
   * Returns this program with {@code name n : A}.
   *
   * @throws IllegalArgumentException if the name is declared already
   */
  CellProgram withName(CellProc.Ref name, CellType type);

  /** Returns this program with {@code output n}, which takes any value. */
  CellProgram withOutput(CellProc.Ref name);

  /** Returns this program with {@code output n : A}. */
  CellProgram withOutput(CellProc.Ref name, CellType type);

  /** The declaration of one name. */
  sealed interface Declaration permits ProgramData.Declared {
    /** Returns the name. */
    CellProc.Ref name();

    /** Returns its type, if one is given. */
    Option<CellType> type();

    /** Tells whether the outside observes the messages on this name. */
    boolean isOutput();
  }
}
