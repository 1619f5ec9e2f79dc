package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Run;

/**
 * Tracks whether a lambda's compiled code is worth calling, in {@link Lambda#credit}. A unit is
 * about one instruction. Entering compiled code costs a few units, and falling back to the
 * interpreter costs many. So a function stays interpreted if it does very little, or often falls
 * back.
 */
final class Credit {
  static final int OUT_OF_REACH = Integer.MAX_VALUE;

  private static final int MOST = 50_000;

  /** The lowest credit. It is bounded so that a function recovers soon after a bad phase. */
  private static final int LEAST = -1_000;

  private static final int GAIN_PER_CALL = 4;
  private static final int COST_OF_ENTERING = 12;
  private static final int COST_OF_SUSPENDING = 400;
  private static final int COST_PER_FRAME = 3;

  // A function may behave differently later. So after this many refuellings comes a trial: a few
  // calls use compiled code whatever their credit.
  private static final int REFUELS_PER_TRIAL = 256;
  private static final int CALLS_PER_TRIAL = 16;

  private int refuels;
  private int callsOnTrial;

  /** Returns the credit that a lambda needs for now. */
  int required() {
    return callsOnTrial > 0 ? LEAST : 0;
  }

  /** Tells whether to try compiled code for a call at which the interpreter has paused. */
  boolean admits(Lambda lambda, Run run) {
    boolean admits = lambda.credit >= required();
    if (callsOnTrial > 0) {
      callsOnTrial--;
    } else if (run.fuel <= 0 && ++refuels % REFUELS_PER_TRIAL == 0) {
      callsOnTrial = CALLS_PER_TRIAL;
    }
    return admits;
  }

  /** Starts the account of a lambda that a compiler has been given. */
  static void open(Lambda lambda) {
    lambda.credit = lambda.entry == null ? -OUT_OF_REACH : MOST;
  }

  /**
   * Keeps a lambda interpreted until the next trial. The hottest lambdas are the likeliest to be
   * called in it.
   */
  static void awaitTrial(Lambda lambda) {
    lambda.credit = LEAST;
  }

  /** Notes that compiled code has returned or raised. Slots tell roughly how long a body is. */
  static void afterEnd(Lambda lambda, long calls) {
    add(lambda, lambda.body().slots() + calls * GAIN_PER_CALL - COST_OF_ENTERING);
  }

  static void afterSuspension(Lambda lambda, long calls, long frames) {
    add(lambda, calls * GAIN_PER_CALL - frames * COST_PER_FRAME - COST_OF_SUSPENDING);
  }

  /** Threads share a lambda, so a credit that stays the same is not written. */
  private static void add(Lambda lambda, long gain) {
    int credit = Math.clamp(lambda.credit + gain, LEAST, MOST);
    if (credit != lambda.credit) {
      lambda.credit = credit;
    }
  }
}
