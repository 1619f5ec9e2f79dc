package dev.reduct.core.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.core.Type;
import java.util.Objects;

/** The class behind {@link Type.Arrow}. */
public final class ArrowTypeNode extends TypeNode implements Type.Arrow {
  private final Type parameter;
  private final Type result;

  public ArrowTypeNode(Type parameter, Type result) {
    super(Summary.of(parameter, result));
    this.parameter = Objects.requireNonNull(parameter);
    this.result = Objects.requireNonNull(result);
  }

  @Override
  public Type parameter() {
    return parameter;
  }

  @Override
  public Type result() {
    return result;
  }

  @Override
  public Node map(Mapper mapper) {
    Type newParameter = mapper.apply(parameter);
    Type newResult = mapper.apply(result);
    return newParameter == parameter && newResult == result
        ? this
        : new ArrowTypeNode(newParameter, newResult);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof ArrowTypeNode that
        && parts.same(parameter, that.parameter)
        && parts.same(result, that.result);
  }

  @Override
  protected int dataHash() {
    return "Arrow".hashCode();
  }
}
