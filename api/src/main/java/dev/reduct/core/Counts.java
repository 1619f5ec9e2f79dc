package dev.reduct.core;

/**
 * What an evaluation took. The counts belong to the term and the strategy, so they are the same on
 * every engine and in every run. Only Reduct implements this interface, and later releases may add
 * methods to it.
 */
public interface Counts {
  /** Returns how the evaluation ended. If it was stopped, the counts are those up to there. */
  Outcome outcome();

  /** Returns how often a lambda was applied to a term: the steps by {@code E-AppAbs}. */
  long betas();

  /** Returns the number of all other steps. */
  long otherContractions();

  /** Returns the most frames around a redex: the forms above it, and the thunks being forced. */
  long deepestStack();

  /**
   * Returns the nodes that substitution made. It copies each node of a body that contains the bound
   * variable, and shares all others.
   */
  long nodes();

  /** Returns the counts as {@code run --stats} prints them. */
  @Override
  String toString();
}
