package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Input}. */
public final class InputNode extends ExchangeNode implements SessionType.Input {
  public InputNode(DataSort sort, SessionType next) {
    super(sort, next);
  }

  @Override
  Node with(DataSort sort, SessionType next) {
    return new InputNode(sort, next);
  }
}
