package dev.reduct.examples.ml;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The types of the small ML. Unification solves an unknown in place. */
sealed interface Type {
  record Int() implements Type {}

  record ListOf(Type element) implements Type {}

  record Arrow(Type parameter, Type result) implements Type {}

  final class Unknown implements Type {
    final int number;
    @Nullable Type solution;

    Unknown(int number) {
      this.number = number;
    }

    /** Returns {@code 'a} to {@code 'z}, and then {@code 'a1} and so on. */
    @Override
    public String toString() {
      return "'" + (char) ('a' + number % 26) + (number < 26 ? "" : number / 26);
    }
  }

  /** Returns this type, or the solution that it stands for. */
  default Type solved() {
    return this instanceof Unknown it && it.solution != null ? it.solution.solved() : this;
  }

  /** Returns the unsolved unknowns, from left to right. */
  default List<Unknown> unknowns() {
    return switch (solved()) {
      case Int() -> List.of();
      case ListOf(var element) -> element.unknowns();
      case Arrow(var from, var to) -> from.unknowns().appendAll(to.unknowns()).distinct();
      case Unknown it -> List.of(it);
    };
  }
}
