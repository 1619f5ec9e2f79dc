package dev.reduct.session;

import dev.reduct.session.internal.DeclarationList;
import io.vavr.control.Option;
import java.util.List;

/**
 * The declarations of a {@code .sess} file, not yet checked. It is immutable, {@code equals} is
 * alpha-equivalence, and {@code toString} parses back unless a string holds a carriage return,
 * which has no escape.
 */
public sealed interface SessionProgram permits DeclarationList {
  /** Returns the declared processes, in order. */
  List<ProcDef> processes();

  /** Returns the process called {@code name}, if it is declared. */
  Option<ProcDef> process(String name);

  /** Returns the type called {@code name} at these arguments, if it is defined. */
  Option<SessionType> type(String name, SessionType... arguments);
}
