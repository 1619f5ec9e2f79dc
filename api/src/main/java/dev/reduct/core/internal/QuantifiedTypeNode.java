package dev.reduct.core.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** A universal or an existential type. */
public abstract class QuantifiedTypeNode extends TypeNode {
  private final Type bound;
  private final Binder<Type, Type> body;

  QuantifiedTypeNode(Type bound, Binder<Type, Type> body) {
    super(Summary.of(bound, body));
    this.bound = Objects.requireNonNull(bound);
    this.body = Objects.requireNonNull(body);
  }

  abstract Node with(Type bound, Binder<Type, Type> body);

  public final Type bound() {
    return bound;
  }

  public final Binder<Type, Type> body() {
    return body;
  }

  @Override
  public final Node map(Mapper mapper) {
    Type newBound = mapper.apply(bound);
    Binder<Type, Type> newBody = mapper.apply(body);
    return newBound == bound && newBody == body ? this : with(newBound, newBody);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof QuantifiedTypeNode that
        && getClass() == that.getClass()
        && parts.same(bound, that.bound)
        && parts.same(body, that.body);
  }

  @Override
  protected final int dataHash() {
    return getClass().getName().hashCode();
  }
}
