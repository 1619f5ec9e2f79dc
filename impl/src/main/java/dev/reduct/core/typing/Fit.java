package dev.reduct.core.typing;

import dev.reduct.core.Type;
import dev.reduct.derivation.Derivation;
import org.jspecify.annotations.Nullable;

/** The answer to {@code S <: T}. */
sealed interface Fit {
  /**
   * It holds.
   *
   * @param isReflexive whether S ≡ T
   * @param derivation null unless one was asked for
   */
  record Holds(boolean isReflexive, @Nullable Derivation derivation) implements Fit {
    static final Holds REFLEXIVELY = new Holds(true, null);
    static final Holds STRICTLY = new Holds(false, null);
  }

  /**
   * It fails, because of these parts of S and T.
   *
   * @param label a label that only one of the two has, if that is the reason
   */
  record Conflict(Type subtype, Type supertype, @Nullable String label) implements Fit {}

  default boolean holds() {
    return this instanceof Holds;
  }
}
