package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Source}. */
public final class SourceTypeNode extends ContainerTypeNode implements Type.Source {
  public SourceTypeNode(Type content) {
    super(content);
  }

  @Override
  Node with(Type content) {
    return new SourceTypeNode(content);
  }
}
