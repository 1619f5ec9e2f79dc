package dev.reduct.core.rules.search;

/** One piece of work in a {@link Search}. */
@FunctionalInterface
interface Goal {
  /** Does the work, which may add more. Returns false at a dead end. */
  boolean run();
}
