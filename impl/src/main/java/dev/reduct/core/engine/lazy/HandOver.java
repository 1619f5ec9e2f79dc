package dev.reduct.core.engine.lazy;

/**
 * Ends a run that needs what the machine has thrown away, so that the small-step engine can do the
 * job. No checked program gets here.
 */
final class HandOver extends RuntimeException {
  HandOver(String reason) {
    super(reason, null, false, false);
  }
}
