package dev.reduct.metatheory.generate;

/** Abandons an attempt that needs a value of a type which seems to have none. */
final class DeadEnd extends RuntimeException {
  DeadEnd() {
    super(null, null, false, false);
  }
}
