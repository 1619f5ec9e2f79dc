package dev.reduct.benchmarks.compare;

/** A measurement cannot be made here. The comparison says why, and goes on. */
final class Unavailable extends RuntimeException {
  Unavailable(String reason) {
    super(reason);
  }

  Unavailable(String reason, Throwable cause) {
    super(reason, cause);
  }
}
