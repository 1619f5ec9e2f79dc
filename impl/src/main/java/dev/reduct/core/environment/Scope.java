package dev.reduct.core.environment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of loose indices, innermost first: Myers's list with a logarithmic lookup. */
final class Scope {
  static final Scope EMPTY = new Scope();

  private final @Nullable Variable innermost;
  private final Scope outer;
  private final Scope jump;
  private final int size;

  private Scope() {
    this.innermost = null;
    this.outer = this;
    this.jump = this;
    this.size = 0;
  }

  private Scope(Variable innermost, Scope outer) {
    Scope ahead = outer.jump;
    boolean equalStrides = outer.size - ahead.size == ahead.size - ahead.jump.size;
    this.innermost = innermost;
    this.outer = outer;
    this.jump = equalStrides ? ahead.jump : outer;
    this.size = outer.size + 1;
  }

  Scope with(Variable variable) {
    return new Scope(variable, this);
  }

  Variable get(int index) {
    int wanted = Math.max(0, size - index);
    Scope link = this;
    while (link.size != wanted) {
      link = link.jump.size >= wanted ? link.jump : link.outer;
    }
    return Objects.requireNonNull(link.innermost, "the term is not locally closed");
  }
}
