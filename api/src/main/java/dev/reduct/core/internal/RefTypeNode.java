package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Ref}. */
public final class RefTypeNode extends ContainerTypeNode implements Type.Ref {
  public RefTypeNode(Type content) {
    super(content);
  }

  @Override
  Node with(Type content) {
    return new RefTypeNode(content);
  }
}
