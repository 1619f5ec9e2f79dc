package dev.reduct.cell.typing;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A type as the checker holds it. Unlike a written type, it may have rigid variables, and it knows
 * where the cells that it counts come from. Compare these only through {@link Lattice}.
 */
sealed interface Ty permits Ty.Base, Ty.Product, Ty.Arrow, Ty.Variable, Multiset {
  Ty UNIT = new Product(List.of());

  /** The type of a variable that was bound to a term with an error. No rule looks at it. */
  Ty FAULTY = Variable.rigid("faulty");

  /** Tells whether the types have one shape, and {@code relation} holds between their parts. */
  static boolean agreeByParts(Ty a, Ty b, BiPredicate<Ty, Ty> relation) {
    if (a instanceof Arrow left && b instanceof Arrow right) {
      return relation.test(left.parameter(), right.parameter())
          && relation.test(left.result(), right.result());
    }
    if (a instanceof Product left && b instanceof Product right) {
      boolean agree = left.items().size() == right.items().size();
      for (int i = 0; agree && i < left.items().size(); i++) {
        agree = relation.test(left.items().get(i), right.items().get(i));
      }
      return agree;
    }
    return a instanceof Base && a == b;
  }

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
