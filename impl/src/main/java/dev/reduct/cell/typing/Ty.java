package dev.reduct.cell.typing;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as the checker holds it. Unlike a written type, it may have rigid variables, and it knows
 * where the cells that it counts come from. Compare these only through {@link Lattice}.
 */
sealed interface Ty permits Ty.Base, Ty.Product, Ty.Arrow, Ty.Variable, Multiset {
  Ty UNIT = new Product(List.of());

  /** The type of a variable that was bound to a term with an error. No rule looks at it. */
  Ty FAULTY = Variable.rigid("faulty");

  enum Base implements Ty {
    INT,
    BOOL,
    STRING,
    CELL
  }

  record Product(List<Ty> items) implements Ty {}

  record Arrow(Ty parameter, Ty result) implements Ty {}

  /** What a multiset counts. */
  sealed interface Element {}

  record Named(Name<CellProc.Ref> cell) implements Element {}

  /**
   * A variable, for a type or within a multiset.
   *
   * @param owner null if it is quantified; else what makes this rigid variable differ from others
   */
  record Variable(String spelling, @Nullable Object owner) implements Ty, Element {
    static Variable rigid(String spelling) {
      return new Variable(spelling, new Object());
    }
  }
}
