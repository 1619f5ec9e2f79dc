package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Lolli}. */
public final class LolliNode extends DelegationNode implements SessionType.Lolli {
  public LolliNode(SessionType carried, SessionType next) {
    super(carried, next);
  }

  @Override
  Node with(SessionType carried, SessionType next) {
    return new LolliNode(carried, next);
  }
}
