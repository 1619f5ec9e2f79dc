package dev.reduct.core.rules.search;

/** Ends a search that can neither finish nor go on. */
final class OutOfDepth extends RuntimeException {
  OutOfDepth() {
    super(null, null, false, false);
  }
}
