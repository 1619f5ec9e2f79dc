package dev.reduct.core;

/**
 * A term with its store, {@code t | μ}: one state of a reduction graph.
 *
 * @param term what is left to evaluate
 * @param store the cells so far
 */
public record TermState(Term term, Store store) {
  @Override
  public String toString() {
    return store.isEmpty() ? term.toString() : term + " || " + store;
  }
}
