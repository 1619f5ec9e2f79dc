package dev.reduct.print.internal;

import dev.reduct.binding.Syntax;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The term inside a state, such as that of a configuration with a store. */
public record Lens<S, T>(Syntax<T> syntax, Function<S, T> term, BiFunction<S, T, S> withTerm) {
  /** Returns the lens of states that are terms. */
  public static <S> Lens<S, S> whole(Syntax<S> syntax) {
    return new Lens<>(syntax, state -> state, (state, term) -> term);
  }
}
