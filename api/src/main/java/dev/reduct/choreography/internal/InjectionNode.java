package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code left} or {@code right} of the sort {@code T}, with a sum {@code S} as its type. */
public abstract class InjectionNode<S, T> extends Phrase {
  private final S type;
  private final T payload;

  InjectionNode(S type, T payload, @Nullable Span span) {
    super(Summary.value(Summary.of(type, payload), valued(payload)), span);
    this.type = Objects.requireNonNull(type);
    this.payload = Objects.requireNonNull(payload);
  }

  abstract Phrase with(S type, T payload);

  public final S type() {
    return type;
  }

  public final T payload() {
    return payload;
  }

  @Override
  public final Node map(Mapper mapper) {
    S newType = mapper.apply(type);
    T newPayload = mapper.apply(payload);
    return newType == type && newPayload == payload ? this : with(newType, newPayload);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(payload);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return with(type, (T) part);
  }
}
