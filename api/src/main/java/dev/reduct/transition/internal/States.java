package dev.reduct.transition.internal;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** When two states of a graph are one, and how a state is written. */
public record States<S>(ToIntFunction<S> hash, BiPredicate<S, S> same, Function<S, String> text) {
  /** Returns what the states' own methods say. */
  public static <S> States<S> plain() {
    return new States<>(Object::hashCode, Object::equals, Object::toString);
  }
}
