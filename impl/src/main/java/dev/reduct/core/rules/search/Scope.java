package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Tree;

/** A typing context Γ, innermost assumption first. */
public record Scope(io.vavr.collection.List<Assumption> assumptions) {
  public static final Scope EMPTY = new Scope(io.vavr.collection.List.empty());

  /** {@code x:T}, {@code u::T} or {@code X<:T}. */
  public record Assumption(Atom variable, Tree type, boolean isCode) {
    boolean isOfType() {
      return variable.head() == Head.TYPE_VAR;
    }
  }

  public Scope with(Atom variable, Tree type, boolean isCode) {
    return new Scope(assumptions.prepend(new Assumption(variable, type, isCode)));
  }

  Scope insideBox() {
    return new Scope(assumptions.filter(it -> it.isCode || it.isOfType()));
  }

  /** Returns a scope with the type variables of both. */
  Scope and(Scope other) {
    if (other == this || !other.assumptions.exists(Assumption::isOfType)) {
      return this;
    }
    return new Scope(
        assumptions.prependAll(
            other.assumptions.filter(it -> it.isOfType() && !assumptions.contains(it))));
  }
}
