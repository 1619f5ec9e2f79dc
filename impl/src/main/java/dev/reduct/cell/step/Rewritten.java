package dev.reduct.cell.step;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.meter.Meter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A step after which a place holds the {@code rest} of its items, and a new process. */
record Rewritten(Firing firing, Site site, Place rest, CellProc result) implements Move {
  @Override
  public Place take(@Nullable Meter meter) {
    return after(new Spawning(result, meter));
  }

  @Override
  public Place takeAndEvaluate(Meter meter, Consumer<CellStep> listener) {
    Spawning spawning = new Spawning(result, meter);
    spawning.evaluate(meter, listener);
    return after(spawning);
  }

  private Place after(Spawning spawning) {
    Place top = site.topWith(rest.plus(spawning.items()));
    if (spawning.makesCells()) {
      new Survey(top).requireUniqueCells();
    }
    return top;
  }
}
