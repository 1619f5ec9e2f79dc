package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Type;

/** The class behind {@link Type.Sink}. */
public final class SinkTypeNode extends ContainerTypeNode implements Type.Sink {
  public SinkTypeNode(Type content) {
    super(content);
  }

  @Override
  Node with(Type content) {
    return new SinkTypeNode(content);
  }
}
