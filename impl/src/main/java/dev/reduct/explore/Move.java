package dev.reduct.explore;

import dev.reduct.transition.Transition;
import java.util.List;
import java.util.function.Supplier;

/** A step, and the path to the part that it rewrites, which only a picture asks for. */
record Move<S>(Transition<S> transition, Supplier<List<Integer>> path) {
  S target() {
    return transition.target();
  }
}
