package dev.reduct.explore;

import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import java.util.Optional;
import java.util.function.Function;

/** One run, which takes the first step of each state. */
final class Steps<S> {
  private final Function<S, Optional<Move<S>>> firstMove;
  private final Meter meter;
  private S state;

  Steps(S start, Function<S, Optional<Move<S>>> firstMove, Limits limits) {
    this.state = start;
    this.firstMove = firstMove;
    this.meter = new Meter(limits);
  }

  S state() {
    return state;
  }

  /** Takes a step, unless the state is final. At a limit it throws {@link LimitReached}. */
  Optional<Move<S>> take() {
    // One step of a user's may be slow, so each looks at the clock.
    meter.poll();
    Optional<Move<S>> move = firstMove.apply(state);
    if (move.isPresent()) {
      meter.step();
      state = move.get().target();
    }
    return move;
  }

  static Diagnostics stoppedBy(LimitReached reached) {
    return Diagnostics.of(Rejection.stopped("the run", reached.limit(), null).report());
  }
}
