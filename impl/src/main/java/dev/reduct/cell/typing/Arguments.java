package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import org.jspecify.annotations.Nullable;

/**
 * The stack of argument types, from its top; null is the empty stack.
 *
 * @param application where a misfit of this argument is reported
 */
record Arguments(Ty top, CellProc application, @Nullable Arguments rest) {}
