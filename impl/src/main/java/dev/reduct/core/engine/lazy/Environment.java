package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.Ladder;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * What the loose indices of a term stand for, innermost first.
 *
 * <p>It is a linked list, since most variables are near their binders. The first far lookup builds
 * a {@link Ladder} beside it, so that no lookup takes more than logarithmic time, and a program
 * without far variables pays nothing for that.
 */
final class Environment<T> {
  private static final int NEAR = 64;

  final T first;
  private Environment<T> rest;
  private @Nullable Ladder<T> rung;

  /** Makes an empty environment, whose {@code first} is never looked up. */
  Environment(T placeholder) {
    this.first = placeholder;
    this.rest = this;
    this.rung = Ladder.ground();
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
      return ladder().get(index);
    }
    Environment<T> link = this;
    for (int i = index; i != 0; i--) {
      link = link.rest;
    }
    return link.first;
  }

  private Ladder<T> ladder() {
    Deque<Environment<T>> without = new ArrayDeque<>();
    Environment<T> link = this;
    while (link.rung == null) {
      without.push(link);
      link = link.rest;
    }
    Ladder<T> top = link.rung;
    for (Environment<T> above : without) {
      top = top.under(above.first);
      above.rung = top;
    }
    return top;
  }
}
