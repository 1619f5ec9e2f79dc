package dev.reduct.core.lazy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the loose indices of a term stand for, innermost first.
 *
 * <p>It is a linked list, since most variables are near their binders. The first far lookup gives
 * the links the jumps of Myers's random-access stack, so that no lookup takes more than logarithmic
 * time, and a program without far variables pays nothing for that.
 */
final class Environment<T> {
  private static final int NEAR = 64;

  private record Jump<T>(int length, Environment<T> target) {}

  final T first;
  private Environment<T> rest;
  private @Nullable Jump<T> jump;

  /** Makes an empty environment, whose {@code first} is never looked up. */
  Environment(T placeholder) {
    this.first = placeholder;
    this.rest = this;
    this.jump = new Jump<>(0, this);
  }

  private Environment(T first, Environment<T> rest) {
    this.first = first;
    this.rest = rest;
  }

  Environment<T> with(T entry) {
    return new Environment<>(entry, this);
  }

  Environment<T> rest() {
    return rest;
  }

  /** Returns {@code other.with(first)} by reusing this link, to which nothing else may refer. */
  Environment<T> movedOnto(Environment<T> other) {
    rest = other;
    return this;
  }

  T get(int index) {
    if (index > NEAR) {
      return getFar(index);
    }
    Environment<T> link = this;
    for (int i = index; i != 0; i--) {
      link = link.rest;
    }
    return link.first;
  }

  private T getFar(int index) {
    addJumps();
    int wanted = length() - index;
    Environment<T> link = this;
    while (link.length() != wanted) {
      link = link.target().length() >= wanted ? link.target() : link.rest;
    }
    return link.first;
  }

  private void addJumps() {
    Deque<Environment<T>> without = new ArrayDeque<>();
    for (Environment<T> link = this; link.jump == null; link = link.rest) {
      without.push(link);
    }
    for (Environment<T> link : without) {
      Environment<T> next = link.rest;
      Environment<T> ahead = next.target();
      boolean equalStrides =
          next.length() - ahead.length() == ahead.length() - ahead.target().length();
      link.jump = new Jump<>(next.length() + 1, equalStrides ? ahead.target() : next);
    }
  }

  private int length() {
    return Objects.requireNonNull(jump).length;
  }

  private Environment<T> target() {
    return Objects.requireNonNull(jump).target;
  }
}
