package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The call of a function, in a choreography or a network program. */
public abstract class ApplicationNode<T> extends Phrase {
  private final T function;
  private final T argument;

  ApplicationNode(T function, T argument, @Nullable Span span) {
    super(Summary.of(function, argument), span);
    this.function = Objects.requireNonNull(function);
    this.argument = Objects.requireNonNull(argument);
  }

  abstract Phrase with(T function, T argument);

  public final T function() {
    return function;
  }

  public final T argument() {
    return argument;
  }

  @Override
  public final Node map(Mapper mapper) {
    T newFunction = mapper.apply(function);
    T newArgument = mapper.apply(argument);
    return newFunction == function && newArgument == argument
        ? this
        : with(newFunction, newArgument);
  }

  @Override
  public final @Nullable Phrase pending() {
    return unlessValue(valued(function) ? argument : function);
  }

  @Override
  @SuppressWarnings("unchecked") // A step keeps the sort.
  public final Phrase plug(Phrase part) {
    return valued(function) ? with(function, (T) part) : with((T) part, argument);
  }
}
