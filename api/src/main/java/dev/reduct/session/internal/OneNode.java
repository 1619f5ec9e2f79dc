package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.SessionType;

/** The class behind {@link SessionType.One}. */
public final class OneNode extends SessionTypeNode implements SessionType.One {

  public OneNode() {
    super(Summary.LEAF);
  }

  @Override
  public Node map(Mapper mapper) {
    return this;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof OneNode;
  }

  @Override
  protected int dataHash() {
    return "One".hashCode();
  }
}
