package dev.reduct.core.engine.environment;

import dev.reduct.core.engine.code.Expression;

/** A bound variable during translation. Two variables are the same only if they are one object. */
final class Variable {
  /** What a variable's value is, and so what substitution would have put in its place. */
  enum Role {
    /** A value. */
    VALUE,
    /** A type, or the note of a package. */
    TYPE,
    /** The closure of a recursive function, which stands for the whole {@code fix}. */
    SELF,
    /** A thunk, which stands for its term and runs at each use. */
    DELAYED
  }

  final Role role;

  /** Where the activation that binds the variable finds its value. */
  final Expression atom;

  /** How many lambdas enclose that activation's code. */
  final int level;

  Variable(Role role, Expression atom, int level) {
    this.role = role;
    this.atom = atom;
    this.level = level;
  }
}
