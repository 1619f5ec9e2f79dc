package dev.reduct.core.typing;

import dev.reduct.core.Term;
import dev.reduct.core.Type;

/**
 * The type that a term is checked against, and why.
 *
 * @param owner the term whose rule has the premise
 * @param isPart whether the term is only a part of the premise's subject
 */
record Goal(Type type, Premise premise, Term owner, boolean isPart) {
  Goal(Type type, Premise premise, Term owner) {
    this(type, premise, owner, false);
  }

  Goal part(Type expected) {
    return new Goal(expected, premise, owner, true);
  }

  Goal withType(Type expected) {
    return new Goal(expected, premise, owner, isPart);
  }
}
