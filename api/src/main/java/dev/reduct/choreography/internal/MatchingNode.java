package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code match} of the sort {@code T} whose branches bind a {@code V}. */
public abstract class MatchingNode<V, T> extends Phrase {
  private final T subject;
  private final Binder<V, T> onLeft;
  private final Binder<V, T> onRight;

  MatchingNode(T subject, Binder<V, T> onLeft, Binder<V, T> onRight, @Nullable Span span) {
    super(Summary.of(subject, onLeft, onRight), span);
    this.subject = Objects.requireNonNull(subject);
    this.onLeft = Objects.requireNonNull(onLeft);
    this.onRight = Objects.requireNonNull(onRight);
  }

  abstract Phrase with(T subject, Binder<V, T> onLeft, Binder<V, T> onRight);

  public final T subject() {
    return subject;
  }

  public final Binder<V, T> onLeft() {
    return onLeft;
  }

  public final Binder<V, T> onRight() {
    return onRight;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newSubject = mapper.apply(subject);
    Binder<V, T> newOnLeft = mapper.apply(onLeft);
    Binder<V, T> newOnRight = mapper.apply(onRight);
    return newSubject == subject && newOnLeft == onLeft && newOnRight == onRight
        ? this
        : with(newSubject, newOnLeft, newOnRight);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(subject);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return with((T) part, onLeft, onRight);
  }
}
