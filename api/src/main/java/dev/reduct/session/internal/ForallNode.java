package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Forall}. */
public final class ForallNode extends QuantifiedNode implements SessionType.Forall {
  public ForallNode(Binder<SessionType, SessionType> next) {
    super(next);
  }

  @Override
  Node with(Binder<SessionType, SessionType> next) {
    return new ForallNode(next);
  }
}
