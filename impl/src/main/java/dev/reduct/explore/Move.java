package dev.reduct.explore;

import dev.reduct.transition.Transition;
import java.util.List;
import java.util.function.Supplier;

/** A step, and the paths to what it rewrites and to the result, which only a picture asks for. */
record Move<S>(
    Transition<S> transition, Supplier<List<Integer>> redex, Supplier<List<Integer>> result) {
  S target() {
    return transition.target();
  }
}
