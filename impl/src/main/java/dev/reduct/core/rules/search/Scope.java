package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Tree;
import java.util.List;

/**
 * A typing context Γ, innermost assumption first.
 *
 * @param aliases the substitutions to apply to the term that is being generated
 */
public record Scope(
    io.vavr.collection.List<Assumption> assumptions, io.vavr.collection.List<Alias> aliases) {
  public static final Scope EMPTY =
      new Scope(io.vavr.collection.List.empty(), io.vavr.collection.List.empty());

  /** {@code [variable := term]}. */
  record Alias(Atom variable, Tree term) {}

  /** {@code x:T}, {@code u::T} or {@code X<:T}. */
  public record Assumption(Atom variable, Tree type, boolean isCode) {
    boolean isOfType() {
      return variable.head() == Head.TYPE_VAR;
    }
  }

  public Scope with(Atom variable, Tree type, boolean isCode) {
    return new Scope(assumptions.prepend(new Assumption(variable, type, isCode)), aliases);
  }

  Scope withAlias(Atom variable, Tree term) {
    return new Scope(assumptions, aliases.prepend(new Alias(variable, term)));
  }

  /** Returns the type variables, innermost first. */
  List<Tree> typeVariables() {
    return assumptions.filter(Assumption::isOfType).<Tree>map(Assumption::variable).toJavaList();
  }

  Scope insideBox() {
    return new Scope(assumptions.filter(it -> it.isCode || it.isOfType()), aliases);
  }

  /** Returns a scope with the type variables of both. */
  Scope and(Scope other) {
    if (other == this || !other.assumptions.exists(Assumption::isOfType)) {
      return this;
    }
    return new Scope(
        assumptions.prependAll(
            other.assumptions.filter(it -> it.isOfType() && !assumptions.contains(it))),
        aliases);
  }
}
