package dev.reduct.metatheory.generate;

import dev.reduct.core.Term;
import dev.reduct.core.Type;

/**
 * A request for a term.
 *
 * @param size about how many nodes it may have
 * @param isChecked whether the checker knows the expected type at this position. If not, the term's
 *     inferred type must be equivalent to the wanted one
 */
record Request(Scope scope, Type type, int size, boolean isChecked) {
  /**
   * Requests a subterm whose inferred type is {@code other}. It gets one of so many equal shares of
   * the size.
   */
  Request inferred(Type other, int shares) {
    return new Request(scope, other, share(shares), false);
  }

  Request checked(Type other, int shares) {
    return new Request(scope, other, share(shares), true);
  }

  /** Requests a subterm that is checked against {@code other} if this term is checked. */
  Request part(Type other, int shares) {
    return new Request(scope, other, share(shares), isChecked);
  }

  Request branch(int shares) {
    return part(type, shares);
  }

  Request in(Scope inner) {
    return new Request(inner, type, size, isChecked);
  }

  Request with(Term variable, Type itsType) {
    return in(scope.with(variable, itsType));
  }

  private int share(int shares) {
    return size <= 0 ? size - 1 : (size - 1) / Math.max(1, shares);
  }
}
