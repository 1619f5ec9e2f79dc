package dev.reduct.core.typing;

import dev.reduct.core.Context;
import dev.reduct.core.Feature;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;

/** The relations between types, for one check. */
record Relations(
    Variables variables,
    Unknowns unknowns,
    Budget budget,
    boolean hasSubtyping,
    Equivalence equivalence,
    Subtyping subtyping,
    Lattice lattice) {

  static Relations of(Language language, Globals globals, Context context, Budget budget) {
    boolean hasSubtyping = language.has(Feature.SUBTYPING);
    Variables variables = new Variables(context, globals, language.isEquirecursive(), budget);
    Unknowns unknowns = new Unknowns(variables, language.infersTypes());
    Equivalence equivalence = new Equivalence(variables, unknowns, budget);
    Subtyping subtyping =
        new Subtyping(hasSubtyping, false, variables, unknowns, equivalence, budget);
    Lattice lattice =
        new Lattice(hasSubtyping, variables, unknowns, equivalence, subtyping, budget);
    return new Relations(
        variables, unknowns, budget, hasSubtyping, equivalence, subtyping, lattice);
  }

  /** Returns a subtyping that gives its derivations. */
  Subtyping derivingSubtyping() {
    return new Subtyping(hasSubtyping, true, variables, unknowns, equivalence, budget);
  }
}
