package dev.reduct.binding;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.derived.DerivedMultiBinder;
import java.util.List;

/**
 * A {@code B} in which any number of variables of sort {@code V} are bound, as by a pattern.
 * Equality ignores the hints.
 */
public sealed interface MultiBinder<V, B> permits MultiBinderNode, DerivedMultiBinder {
  /** Returns how many variables are bound. */
  int arity();

  /** Returns the names that the variables were given, in order, for printing. */
  List<String> hints();

  /**
   * Returns the body with each argument in place of its variable.
   *
   * @throws IllegalArgumentException unless there is one argument for each variable
   */
  B instantiate(List<? extends V> arguments);

  /** Returns a fresh name for each variable, and the body that uses them. */
  MultiOpened<V, B> open();
}
