package dev.reduct.choreography;

import dev.reduct.transition.Limits;

/** How the locations of a network take turns on one thread. It never changes their result. */
public sealed interface Interleaving permits AbstractInterleaving {
  /** The seed 0, and queues without bounds. */
  Interleaving DEFAULT = ImmutableInterleaving.builder().seed(0).capacity(Limits.UNBOUNDED).build();

  /** Returns the seed that decides who steps next. */
  long seed();

  /** Returns the most messages in one queue. At 0, a sender and its receiver must meet. */
  long capacity();

  /** Returns this interleaving with another {@link #seed}. */
  Interleaving withSeed(long seed);

  /** Returns this interleaving with another {@link #capacity}, which must not be negative. */
  Interleaving withCapacity(long capacity);
}
