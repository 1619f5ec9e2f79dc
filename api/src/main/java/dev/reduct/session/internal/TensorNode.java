package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.Tensor}. */
public final class TensorNode extends DelegationNode implements SessionType.Tensor {
  public TensorNode(SessionType carried, SessionType next) {
    super(carried, next);
  }

  @Override
  Node with(SessionType carried, SessionType next) {
    return new TensorNode(carried, next);
  }
}
