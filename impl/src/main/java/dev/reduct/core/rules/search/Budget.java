package dev.reduct.core.rules.search;

/**
 * What one search may take.
 *
 * @param levels how deep it may go into a tree, which bounds its own stack and that of any
 *     recursion over what it finds
 */
public record Budget(long work, int levels) {
  /** Returns the budget of a search among small terms, which fits on any thread's stack. */
  public static Budget shallow(long work) {
    return new Budget(work, 120);
  }
}
