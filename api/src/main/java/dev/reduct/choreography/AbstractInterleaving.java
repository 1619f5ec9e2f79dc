package dev.reduct.choreography;

import dev.reduct.value.Counts;
import dev.reduct.value.HiddenClass;
import org.immutables.value.Value;

/**
 * The class behind {@link Interleaving}, with the check that the interface would have to export.
 */
@Value.Immutable
@HiddenClass
abstract sealed class AbstractInterleaving implements Interleaving permits ImmutableInterleaving {
  @Value.Check
  void check() {
    Counts.requireBound("capacity", capacity());
  }
}
