package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Box}. */
public final class BoxTypeNode extends ContainerTypeNode implements Type.Box {
  public BoxTypeNode(Type content) {
    super(content);
  }

  @Override
  Node with(Type content) {
    return new BoxTypeNode(content);
  }
}
