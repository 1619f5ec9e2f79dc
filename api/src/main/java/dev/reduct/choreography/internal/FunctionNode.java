package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.source.Span;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function of the sort {@code T}, with an arrow {@code A} as its type. */
public abstract class FunctionNode<A, T> extends Phrase {
  private final A type;

  /** Just one of these two is there. */
  private final @Nullable Binder<T, T> body;

  private final @Nullable RecursiveFunction<T> recursive;

  FunctionNode(A type, Binder<T, T> body, @Nullable Span span) {
    super(Summary.value(Summary.of(type, body), true), span);
    this.type = Objects.requireNonNull(type);
    this.body = Objects.requireNonNull(body);
    this.recursive = null;
  }

  FunctionNode(A type, RecursiveFunction<T> recursive, @Nullable Span span) {
    super(Summary.value(Summary.of(type, recursive.definitions()), true), span);
    this.type = type;
    this.body = null;
    this.recursive = recursive;
  }

  /** Returns a function of the same type and place. */
  abstract Phrase as(RecursiveFunction<T> recursive);

  abstract Phrase with(A type, Binder<T, T> body);

  public final A type() {
    return type;
  }

  public final Binder<T, T> body() {
    return recursive == null ? Objects.requireNonNull(body) : recursive.body();
  }

  /** Returns the body with {@code argument} in place of the variable. */
  public final T apply(T argument) {
    return apply(argument, binder -> {});
  }

  /** Does the same, and shows each binder to {@code copying} before it is instantiated. */
  public final T apply(T argument, Consumer<Object> copying) {
    if (recursive != null) {
      return recursive.apply(argument);
    }
    copying.accept(body());
    return body().instantiate(argument);
  }

  @Override
  public final Node map(Mapper mapper) {
    A newType = mapper.apply(type);
    Binder<T, T> oldBody = body();
    Binder<T, T> newBody = mapper.apply(oldBody);
    return newType == type && newBody == oldBody ? this : with(newType, newBody);
  }

  /** The class behind {@link Choreography.Fun}. */
  public static final class OfChoreography
      extends FunctionNode<ChoreographyType.Arrow, Choreography> implements Choreography.Fun {
    public OfChoreography(
        ChoreographyType.Arrow type, Binder<Choreography, Choreography> body, @Nullable Span span) {
      super(type, body, span);
    }

    private OfChoreography(
        ChoreographyType.Arrow type,
        RecursiveFunction<Choreography> recursive,
        @Nullable Span span) {
      super(type, recursive, span);
    }

    @Override
    Phrase with(ChoreographyType.Arrow type, Binder<Choreography, Choreography> body) {
      return new OfChoreography(type, body, span);
    }

    @Override
    Phrase as(RecursiveFunction<Choreography> recursive) {
      return new OfChoreography(type(), recursive, span);
    }
  }

  /** The class behind {@link Behaviour.Fun}. */
  public static final class OfBehaviour extends FunctionNode<BehaviourType.Arrow, Behaviour>
      implements Behaviour.Fun {
    public OfBehaviour(
        BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body, @Nullable Span span) {
      super(type, body, span);
    }

    private OfBehaviour(
        BehaviourType.Arrow type, RecursiveFunction<Behaviour> recursive, @Nullable Span span) {
      super(type, recursive, span);
    }

    @Override
    Phrase with(BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body) {
      return new OfBehaviour(type, body, span);
    }

    @Override
    Phrase as(RecursiveFunction<Behaviour> recursive) {
      return new OfBehaviour(type(), recursive, span);
    }
  }
}
