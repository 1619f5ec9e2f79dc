package dev.reduct.choreography;

import dev.reduct.choreography.internal.MessageStage;
import dev.reduct.choreography.internal.Results;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.math.BigInteger;

/** In how many orders a network can pass its messages, when each sender meets its receiver. */
public sealed interface MessageOrders permits Results.Orders {
  /**
   * How far each location has got. It prints a line for each, with what that does next: {@code
   * Seller 2: send 80 to Buyer} for its second message, or {@code Seller: done}.
   */
  sealed interface Stage permits MessageStage {
    /** Returns how many messages {@code location} has sent or received. */
    int passedAt(Role location);

    /** Returns the message that {@code location} sends or receives next, unless it is done. */
    Option<Communication> nextAt(Role location);
  }

  /** Returns the number of messages, which is the same in every run. */
  long messageCount();

  /** Returns the number of orders. */
  BigInteger orderCount();

  /**
   * Returns the graph in which each order is a path. An edge passes one message, by {@code N-Send}
   * or {@code N-Choose}.
   */
  StateGraph<Stage> graph();
}
