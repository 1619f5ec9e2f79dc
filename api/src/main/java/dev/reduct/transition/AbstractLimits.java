package dev.reduct.transition;

import dev.reduct.value.Counts;
import dev.reduct.value.HiddenClass;
import java.util.function.LongConsumer;
import org.immutables.value.Value;

/** The class behind {@link Limits}, with the check that the interface would have to export. */
@Value.Immutable
@HiddenClass
abstract sealed class AbstractLimits implements Limits permits ImmutableLimits {
  @Override
  @Value.Auxiliary
  public abstract LongConsumer stateListener();

  @Value.Check
  void check() {
    Counts.requireBound("fuel", fuel());
    Counts.requireBound("maxStack", maxStack());
    Counts.requireBound("maxAllocation", maxAllocation());
    Counts.requireBound("maxStates", maxStates());
  }
}
