package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.With}. */
public final class WithNode extends ChoiceNode implements SessionType.With {
  public WithNode(Alternatives<SessionType> alternatives) {
    super(alternatives);
  }

  @Override
  Node with(Alternatives<SessionType> alternatives) {
    return new WithNode(alternatives);
  }
}
