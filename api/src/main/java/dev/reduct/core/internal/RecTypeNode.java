package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.Rec}. */
public final class RecTypeNode extends TypeNode implements Type.Rec {
  private final Binder<Type, Type> body;

  public RecTypeNode(Binder<Type, Type> body) {
    super(Summary.of(body));
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public Binder<Type, Type> body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    Binder<Type, Type> newBody = mapper.apply(body);
    return newBody == body ? this : new RecTypeNode(newBody);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof RecTypeNode that && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "Rec".hashCode();
  }
}
