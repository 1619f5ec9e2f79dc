package dev.reduct.core.typing;

import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.source.Span;
import io.vavr.Lazy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type that is left open. Among types it is a variable whose name carries this object. */
final class Unknown {
  private final Lazy<String> hint;

  /** The name that an annotation gave it, if any. */
  final @Nullable String written;

  /** The place whose type gave the solution, where types are inferred. */
  @Nullable Span cause;

  /** A solution may mention only the variables that were bound before this time. */
  int horizon;

  @Nullable Type solution;

  /** No variable of the solution was bound later, and none of its unknowns has a later horizon. */
  int youngestPart;

  Unknown(Supplier<String> hint, @Nullable String written, int horizon) {
    this.hint = Lazy.of(hint);
    this.written = written;
    this.horizon = horizon;
  }

  String hint() {
    return hint.get();
  }

  /** Returns the place that solved {@code type}, if that is an unknown. */
  static @Nullable Span causeOf(Type type) {
    Span cause = null;
    for (Unknown it = of(type); it != null && it.solution != null; it = of(it.solution)) {
      cause = it.cause;
    }
    return cause;
  }

  /** Returns the unsolved unknowns of {@code type}, in the order of their first occurrences. */
  static List<Unknown> in(Type type) {
    Set<Unknown> found = new LinkedHashSet<>();
    Resolution.finding(found::add).apply(type);
    return List.copyOf(found);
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
