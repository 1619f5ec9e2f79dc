package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.Source}. */
public final class SourceTypeNode extends TypeNode implements Type.Source {
  private final Type content;

  public SourceTypeNode(Type content) {
    super(Summary.of(content));
    this.content = Objects.requireNonNull(content);
  }

  @Override
  public Type content() {
    return content;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newContent = mapper.apply(content);
    return newContent == content ? this : new SourceTypeNode(newContent);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof SourceTypeNode that && parts.same(content, that.content);
  }

  @Override
  protected int dataHash() {
    return "Source".hashCode();
  }
}
