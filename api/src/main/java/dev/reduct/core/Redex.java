package dev.reduct.core;

import java.util.List;

/**
 * A subterm that a rule can contract, as it is offered to {@link Strategy#choosing}. Only Reduct
 * implements this interface, and later releases may add methods to it.
 */
public interface Redex {
  /** Returns the subterm. The variables that are bound around it have fresh names. */
  Term term();

  /** Returns the way to it from the root, as {@link Step#path} does. */
  List<Integer> path();

  /** Returns the congruence rules above it, from the root down: {@code E-App2} for an argument. */
  List<String> congruences();

  /** Tells whether it lies in the body of a lambda, or of another form that binds a variable. */
  boolean isUnderBinder();
}
