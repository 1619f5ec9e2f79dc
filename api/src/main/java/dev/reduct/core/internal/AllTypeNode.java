package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.All}. */
public final class AllTypeNode extends TypeNode implements Type.All {
  private final Type bound;
  private final Binder<Type, Type> body;

  public AllTypeNode(Type bound, Binder<Type, Type> body) {
    super(Summary.of(bound, body));
    this.bound = Objects.requireNonNull(bound);
    this.body = Objects.requireNonNull(body);
  }

  @Override
  public Type bound() {
    return bound;
  }

  @Override
  public Binder<Type, Type> body() {
    return body;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newBound = mapper.apply(bound);
    Binder<Type, Type> newBody = mapper.apply(body);
    return newBound == bound && newBody == body ? this : new AllTypeNode(newBound, newBody);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof AllTypeNode that
        && parts.same(bound, that.bound)
        && parts.same(body, that.body);
  }

  @Override
  protected int dataHash() {
    return "All".hashCode();
  }
}
