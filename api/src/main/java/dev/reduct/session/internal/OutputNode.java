package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Output}. */
public final class OutputNode extends ExchangeNode implements SessionType.Output {
  public OutputNode(DataSort sort, SessionType next) {
    super(sort, next);
  }

  @Override
  Node with(DataSort sort, SessionType next) {
    return new OutputNode(sort, next);
  }
}
