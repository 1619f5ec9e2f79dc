package dev.reduct.metatheory.generate;

import dev.reduct.core.Term;
import dev.reduct.core.Type;

/**
 * A term that is wanted.
 *
 * @param size about how many nodes it may have
 * @param isChecked whether the checker will know the type at its place; if not, the term must infer
 *     a type equivalent to it
 */
record Request(Scope scope, Type type, int size, boolean isChecked) {
  /** Asks for a term that infers {@code other}, with one of so many shares of the size. */
  Request inferred(Type other, int shares) {
    return new Request(scope, other, share(shares), false);
  }

  Request checked(Type other, int shares) {
    return new Request(scope, other, share(shares), true);
  }

  /** Asks for a part into which the checker takes what it knows. */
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
