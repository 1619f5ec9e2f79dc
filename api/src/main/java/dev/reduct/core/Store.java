package dev.reduct.core;

import dev.reduct.core.internal.Heap;
import io.vavr.control.Option;
import java.util.List;

/** An immutable store μ, with its typing Σ. It prints as {@code #0 = 5, #1 = <loc #0>}. */
public sealed interface Store permits Heap {
  /** Returns the store with no cells. */
  static Store empty() {
    return Heap.EMPTY;
  }

  /** Returns the locations of the cells, in the order in which they were made. */
  List<Term.Loc> locations();

  /** Returns μ(location), if there is such a cell. */
  Option<Term> get(Term.Loc location);

  /** Returns Σ(location), if there is such a cell and its {@code ref} had been checked. */
  Option<Type> typeOf(Term.Loc location);

  /** Returns the number of cells. */
  int size();

  /** Tells whether there are no cells. */
  default boolean isEmpty() {
    return size() == 0;
  }
}
