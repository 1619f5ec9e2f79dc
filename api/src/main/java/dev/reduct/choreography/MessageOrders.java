package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;
import java.math.BigInteger;

/** In how many orders a network can pass its messages, when each sender meets its receiver. */
public sealed interface MessageOrders permits Results.Orders {
  /** Returns the number of messages, which is the same in every run. */
  long messageCount();

  /** Returns the number of orders. */
  BigInteger orderCount();
}
