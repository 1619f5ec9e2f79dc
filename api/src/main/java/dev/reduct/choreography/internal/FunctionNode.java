package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function of the sort {@code T}, with an arrow {@code A} as its type. */
public abstract class FunctionNode<A, T> extends Phrase {
  private final A type;
  private final Binder<T, T> body;

  FunctionNode(A type, Binder<T, T> body, @Nullable Span span) {
    super(Summary.value(Summary.of(type, body), true), span);
    this.type = Objects.requireNonNull(type);
    this.body = Objects.requireNonNull(body);
  }

  abstract Phrase with(A type, Binder<T, T> body);

  public final A type() {
    return type;
  }

  public final Binder<T, T> body() {
    return body;
  }

  @Override
  public final Node map(Mapper mapper) {
    A newType = mapper.apply(type);
    Binder<T, T> newBody = mapper.apply(body);
    return newType == type && newBody == body ? this : with(newType, newBody);
  }
}
