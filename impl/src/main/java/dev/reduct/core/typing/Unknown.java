package dev.reduct.core.typing;

import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarTypeNode;
import org.jspecify.annotations.Nullable;

/**
 * A type that T-Inst has left open. Among types it is a variable whose name carries this object.
 */
final class Unknown {
  final String hint;

  /** A solution may mention only the variables that were bound before this time. */
  int horizon;

  @Nullable Type solution;

  /** When the youngest variable of the solution was bound. */
  int youngestVariable;

  Unknown(String hint, int horizon) {
    this.hint = hint;
    this.horizon = horizon;
  }

  /** Returns the unknown that {@code type} is, solved or not. */
  static @Nullable Unknown of(Object type) {
    return type instanceof VarTypeNode variable && variable.mayHoldPlaceholder()
        ? (Unknown) Atom.meaningOf(variable.name())
        : null;
  }

  static boolean mayOccurIn(Type type) {
    return ((Node) type).mayHoldPlaceholder();
  }
}
