package dev.reduct.metatheory.generate;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.collection.List;

/**
 * What a term may use.
 *
 * @param variables the type variables of which there is a value at hand
 */
record Scope(List<Known> terms, List<Bounded> variables) {
  static final Scope EMPTY = new Scope(List.empty(), List.empty());

  /** A variable, or a projection of one. */
  record Known(Term term, Type type, boolean isCode) {}

  record Bounded(Type variable, Type bound) {}

  Scope with(Term term, Type type) {
    return new Scope(terms.prepend(new Known(term, type, false)), variables);
  }

  Scope withCode(Term term, Type type) {
    return new Scope(terms.prepend(new Known(term, type, true)), variables);
  }

  Scope withType(Type variable, Type bound) {
    return new Scope(terms, variables.prepend(new Bounded(variable, bound)));
  }

  Scope insideBox() {
    return new Scope(terms.filter(Known::isCode), List.empty());
  }
}
