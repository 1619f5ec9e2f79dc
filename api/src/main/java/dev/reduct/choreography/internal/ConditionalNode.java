package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code if} of each layer. */
public abstract class ConditionalNode<T> extends Phrase {
  private final T condition;
  private final T thenBranch;
  private final T elseBranch;

  ConditionalNode(T condition, T thenBranch, T elseBranch, @Nullable Span span) {
    super(Summary.of(condition, thenBranch, elseBranch), span);
    this.condition = Objects.requireNonNull(condition);
    this.thenBranch = Objects.requireNonNull(thenBranch);
    this.elseBranch = Objects.requireNonNull(elseBranch);
  }

  abstract Phrase with(T condition, T thenBranch, T elseBranch);

  public final T condition() {
    return condition;
  }

  public final T thenBranch() {
    return thenBranch;
  }

  public final T elseBranch() {
    return elseBranch;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newCondition = mapper.apply(condition);
    T newThenBranch = mapper.apply(thenBranch);
    T newElseBranch = mapper.apply(elseBranch);
    return newCondition == condition && newThenBranch == thenBranch && newElseBranch == elseBranch
        ? this
        : with(newCondition, newThenBranch, newElseBranch);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(condition);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return with((T) part, thenBranch, elseBranch);
  }
}
