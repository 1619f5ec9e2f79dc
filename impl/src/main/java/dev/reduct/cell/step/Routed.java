package dev.reduct.cell.step;

import dev.reduct.cell.reduce.Firing;
import dev.reduct.cell.reduce.Routing;
import dev.reduct.meter.Meter;

/** A step that moves the message at a {@code position} of a place. */
record Routed(Firing firing, Site from, int position, Routing.Route<Site> route) implements Move {
  @Override
  public Place take(Meter meter) {
    return from.topAfterMove(position, route.to(), new Item.Sent(route.message()));
  }
}
