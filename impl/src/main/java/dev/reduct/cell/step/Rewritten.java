package dev.reduct.cell.step;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.reduce.Firing;
import dev.reduct.meter.Meter;
import java.util.function.Consumer;

/** A step after which a place holds the {@code rest} of its items, and a new process. */
record Rewritten(Firing firing, Site site, Place rest, CellProc result) implements Move {
  @Override
  public Place take(Meter meter) {
    return after(spawning(meter));
  }

  @Override
  public Place takeAndEvaluate(Meter meter, Consumer<CellStep> listener) {
    Spawning spawning = spawning(meter);
    spawning.evaluate(meter, listener);
    return after(spawning);
  }

  private Place after(Spawning spawning) {
    spawning.requireUniqueCells();
    return site.topWith(rest.plus(spawning.items()));
  }

  private Spawning spawning(Meter meter) {
    return new Spawning(result, meter, () -> new Survey(site.topWith(rest)));
  }
}
