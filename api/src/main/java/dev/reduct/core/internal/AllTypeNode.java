package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.All}. */
public final class AllTypeNode extends QuantifiedTypeNode implements Type.All {
  public AllTypeNode(Type bound, Binder<Type, Type> body) {
    super(bound, body);
  }

  @Override
  Node with(Type bound, Binder<Type, Type> body) {
    return new AllTypeNode(bound, body);
  }
}
