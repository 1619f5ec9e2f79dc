package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Rcd}. */
public final class RcdTypeNode extends LabelledTypeNode implements Type.Rcd {
  public RcdTypeNode(Fields<Type> fields) {
    super(fields);
  }

  @Override
  Node with(Fields<Type> fields) {
    return new RcdTypeNode(fields);
  }
}
