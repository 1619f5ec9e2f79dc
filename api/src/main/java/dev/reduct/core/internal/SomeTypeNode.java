package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Some}. */
public final class SomeTypeNode extends QuantifiedTypeNode implements Type.Some {
  public SomeTypeNode(Type bound, Binder<Type, Type> body) {
    super(bound, body);
  }

  @Override
  Node with(Type bound, Binder<Type, Type> body) {
    return new SomeTypeNode(bound, body);
  }
}
