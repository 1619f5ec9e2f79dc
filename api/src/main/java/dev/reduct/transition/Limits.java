package dev.reduct.transition;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.LongConsumer;

/**
 * Bounds on one run. Reaching one is an outcome, not an exception.
 *
 * <p>Memory is counted in frames and nodes, not bytes, so a bound repeats exactly. A negative count
 * throws {@link IllegalArgumentException}: for no bound, give {@link #UNBOUNDED}.
 */
public sealed interface Limits permits AbstractLimits {
  /** The count that no run reaches. */
  long UNBOUNDED = Long.MAX_VALUE;

  /** Bounds only the stack, at 50,000,000 frames, and the states explored, at 1,000,000. */
  Limits DEFAULT =
      ImmutableLimits.builder()
          .fuel(UNBOUNDED)
          .timeout(ChronoUnit.FOREVER.getDuration())
          .maxStack(50_000_000)
          .maxAllocation(UNBOUNDED)
          .maxStates(1_000_000)
          .stateListener(states -> {})
          .build();

  /** Returns the most steps: rules in the engines that substitute, and calls in the others. */
  long fuel();

  /** Returns the most time by the clock. One that is not positive is already up. */
  Duration timeout();

  /** Returns the most frames. A small heap lowers this bound, and more so for wide frames. */
  long maxStack();

  /**
   * Returns the most nodes, cells and words of digits that a run may make in all. A wide record
   * counts one node for each four parts, and a step that copies a large body counts by its size.
   */
  long maxAllocation();

  /** Returns the most states that an exploration may visit. */
  long maxStates();

  /**
   * Returns what hears how many states an exploration has found, at each new one, so that it can
   * show progress. It runs on the thread that explores; {@code equals} ignores it.
   */
  LongConsumer stateListener();

  /** Returns these limits with another {@link #fuel}. */
  Limits withFuel(long fuel);

  /** Returns these limits with another {@link #timeout}. */
  Limits withTimeout(Duration timeout);

  /** Returns these limits with another {@link #maxStack}. */
  Limits withMaxStack(long frames);

  /** Returns these limits with another {@link #maxAllocation}. */
  Limits withMaxAllocation(long nodes);

  /** Returns these limits with another {@link #maxStates}. */
  Limits withMaxStates(long states);

  /** Returns these limits with another {@link #stateListener}. */
  Limits withStateListener(LongConsumer listener);
}
