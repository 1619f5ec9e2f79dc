package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Variant}. */
public final class VariantTypeNode extends LabelledTypeNode implements Type.Variant {
  public VariantTypeNode(Fields<Type> fields) {
    super(fields);
  }

  @Override
  Node with(Fields<Type> fields) {
    return new VariantTypeNode(fields);
  }
}
