package dev.reduct.binding;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.derived.DerivedBinder;

/**
 * A {@code B} in which one variable of sort {@code V} is bound. Equality ignores the hint.
 *
 * <p>Binders come from {@link Syntax#close(Name, Object)} and {@link Syntax#bind}.
 */
public sealed interface Binder<V, B> permits BinderNode, DerivedBinder {
  /** Returns the name that the variable was given, for printing. */
  String hint();

  /**
   * Returns the body with {@code argument} in place of the bound variable: beta in one pass.
   *
   * <p>The work waits at each inner binder, so a part that is never looked at is never copied.
   */
  B instantiate(V argument);

  /**
   * Returns a fresh name, and the body with that name in place of the bound variable.
   *
   * <p>Closing the name in the body gives a binder equal to this one.
   */
  Opened<V, B> open();
}
