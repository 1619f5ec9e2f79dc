package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** A type that holds one other: that of a cell, or of quoted code. */
public abstract class ContainerTypeNode extends TypeNode {
  private final Type content;

  ContainerTypeNode(Type content) {
    super(Summary.of(content));
    this.content = Objects.requireNonNull(content);
  }

  abstract Node with(Type content);

  public final Type content() {
    return content;
  }

  @Override
  public final Node map(Mapper mapper) {
    Type newContent = mapper.apply(content);
    return newContent == content ? this : with(newContent);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof ContainerTypeNode that
        && getClass() == that.getClass()
        && parts.same(content, that.content);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
