package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code let} of the sort {@code T} that binds a {@code V}. */
public abstract class BindingNode<V, T> extends Phrase {
  private final T subject;
  private final Binder<V, T> body;

  BindingNode(T subject, Binder<V, T> body, @Nullable Span span) {
    super(Summary.of(subject, body), span);
    this.subject = Objects.requireNonNull(subject);
    this.body = Objects.requireNonNull(body);
  }

  abstract Phrase with(T subject, Binder<V, T> body);

  public final T subject() {
    return subject;
  }

  public final Binder<V, T> body() {
    return body;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newSubject = mapper.apply(subject);
    Binder<V, T> newBody = mapper.apply(body);
    return newSubject == subject && newBody == body ? this : with(newSubject, newBody);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(subject);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return with((T) part, body);
  }
}
