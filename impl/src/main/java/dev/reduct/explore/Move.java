package dev.reduct.explore;

import dev.reduct.print.internal.Spot;
import dev.reduct.transition.Transition;
import java.util.function.Supplier;

/** A step, and where its redex and its result are, which only a picture asks for. */
record Move<S>(Transition<S> transition, Supplier<Spot<S, ?>> redex, Supplier<Spot<S, ?>> result) {
  S target() {
    return transition.target();
  }
}
