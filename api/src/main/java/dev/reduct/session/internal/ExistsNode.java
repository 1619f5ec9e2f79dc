package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Exists}. */
public final class ExistsNode extends QuantifiedNode implements SessionType.Exists {
  public ExistsNode(Binder<SessionType, SessionType> next) {
    super(next);
  }

  @Override
  Node with(Binder<SessionType, SessionType> next) {
    return new ExistsNode(next);
  }
}
