package dev.reduct.core;

import java.util.Objects;

/** A term with its store: a state {@code t | μ} of the reduction relation. */
public record Configuration(Term term, Store store) {
  /** Rejects null. */
  public Configuration {
    Objects.requireNonNull(term);
    Objects.requireNonNull(store);
  }

  /** Returns the term, and then {@code ||} and the store unless that is empty. */
  @Override
  public String toString() {
    return store.isEmpty() ? term.toString() : term + " || " + store;
  }
}
