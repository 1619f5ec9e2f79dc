package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code fst} or {@code snd} of each layer. */
public abstract class ProjectionNode<T> extends Phrase {
  private final T pair;

  ProjectionNode(T pair, @Nullable Span span) {
    super(Summary.of(pair), span);
    this.pair = Objects.requireNonNull(pair);
  }

  abstract Phrase with(T pair);

  public final T pair() {
    return pair;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newPair = mapper.apply(pair);
    return newPair == pair ? this : with(newPair);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(pair);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return with((T) part);
  }
}
