package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import dev.reduct.stack.Depth;
import org.jspecify.annotations.Nullable;

/** The type that a name has where it is used. */
record NameTypes(Signature signature, Lattice lattice, Depth depth) {
  Ty.Arrow resource(String rule, CellProc.Ref name) {
    Ty type = signature.of(name).type();
    if (!(type instanceof Ty.Arrow arrow)) {
      throw TypeErrors.expected(rule, name, "the name of a resource", type);
    }
    return arrow;
  }

  /** Returns the type of {@code name}, instantiated by the top of the stack. */
  Ty instance(CellProc.Ref name, CellProc use, @Nullable Arguments stack) {
    Signature.Scheme scheme = signature.of(name);
    if (!scheme.isPolymorphic()) {
      return scheme.type();
    }
    if (stack == null) {
      throw TypeErrors.needsArgument(use, scheme.type());
    }
    Ty.Arrow resource = (Ty.Arrow) scheme.type();
    Ty instance = new Instantiation(depth, lattice).by(resource, stack.top());
    if (instance == null) {
      throw TypeErrors.wrongArgument(stack.application(), resource.parameter(), stack.top());
    }
    return instance;
  }

  /** Returns the type of a name that a reaction joins, with its variables made rigid anew. */
  Ty.Arrow joined(CellProc.Ref name) {
    return new Instantiation(depth, lattice).rigid(resource("JOIN", name));
  }
}
