package dev.reduct.cell.typing;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellType;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Gives types to the variables of a pattern. */
record PatternTypes(Signature signature, Lattice lattice, Depth depth) {
  /** Binds the variables of {@code pattern} to the parts of {@code type}. */
  void bind(CellPattern pattern, Ty type, Object place, List<Ty> variables) {
    switch (pattern) {
      case CellPattern.Var bind -> {
        Ty declared = bind.annotation().map(it -> signature.ofVariable(it, bind)).getOrElse(type);
        if (type != Ty.FAULTY && !lattice.isBelow(type, declared)) {
          throw TypeErrors.wrongArgument(place, declared, type);
        }
        variables.add(declared);
      }
      case CellPattern.Tuple unpack when type == Ty.FAULTY ->
          unpack.items().forEach(item -> depth.run(() -> bind(item, type, place, variables)));
      case CellPattern.Tuple unpack -> {
        if (!(type instanceof Ty.Product(List<Ty> items)
            && items.size() == unpack.items().size())) {
          throw TypeErrors.misfit(place, unpack.items().size(), type);
        }
        Iterator<Ty> next = items.iterator();
        for (CellPattern item : unpack.items()) {
          depth.run(() -> bind(item, next.next(), place, variables));
        }
      }
    }
  }

  /** Returns the type that the annotations of {@code pattern} give. */
  Ty annotated(CellPattern pattern, List<Ty> variables) {
    return switch (pattern) {
      case CellPattern.Var bind -> {
        CellType written =
            bind.annotation().getOrElseThrow(() -> TypeErrors.variableNeedsType(bind));
        variables.add(signature.ofVariable(written, bind));
        yield variables.getLast();
      }
      case CellPattern.Tuple unpack -> {
        List<Ty> items = new ArrayList<>();
        for (CellPattern item : unpack.items()) {
          items.add(depth.descend(() -> annotated(item, variables)));
        }
        yield new Ty.Product(items);
      }
    };
  }
}
