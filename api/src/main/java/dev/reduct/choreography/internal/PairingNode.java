package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pair of each layer. */
public abstract class PairingNode<T> extends Phrase {
  private final T first;
  private final T second;

  PairingNode(T first, T second, @Nullable Span span) {
    super(Summary.value(Summary.of(first, second), valued(first) && valued(second)), span);
    this.first = Objects.requireNonNull(first);
    this.second = Objects.requireNonNull(second);
  }

  abstract Phrase with(T first, T second);

  public final T first() {
    return first;
  }

  public final T second() {
    return second;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newFirst = mapper.apply(first);
    T newSecond = mapper.apply(second);
    return newFirst == first && newSecond == second ? this : with(newFirst, newSecond);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(valued(first) ? second : first);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return valued(first) ? with(first, (T) part) : with((T) part, second);
  }
}
