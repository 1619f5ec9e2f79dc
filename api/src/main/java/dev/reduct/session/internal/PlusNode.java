package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Plus}. */
public final class PlusNode extends ChoiceNode implements SessionType.Plus {
  public PlusNode(Alternatives<SessionType> alternatives) {
    super(alternatives);
  }

  @Override
  Node with(Alternatives<SessionType> alternatives) {
    return new PlusNode(alternatives);
  }
}
