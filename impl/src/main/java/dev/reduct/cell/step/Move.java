package dev.reduct.cell.step;

import dev.reduct.cell.CellStep;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.meter.Meter;
import java.util.function.Consumer;

/** A step that a state can take. */
public sealed interface Move permits Routed, Rewritten {
  Firing firing();

  /** Returns the state after this step alone. The meter counts what becomes active. */
  Place take(Meter meter);

  /** Returns the state after this step and all the evaluation that it starts. */
  default Place takeAndEvaluate(Meter meter, Consumer<CellStep> listener) {
    return take(meter);
  }
}
