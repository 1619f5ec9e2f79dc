package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Ladder;

/** The variables of loose indices, innermost first. */
record Scope(Ladder<Variable> variables) {
  static final Scope EMPTY = new Scope(Ladder.ground());

  Scope with(Variable variable) {
    return new Scope(variables.under(variable));
  }

  Variable get(int index) {
    return variables.get(index);
  }
}
