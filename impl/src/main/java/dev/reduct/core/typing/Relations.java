package dev.reduct.core.typing;

import dev.reduct.core.Context;
import dev.reduct.core.Feature;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.stack.Depth;

/** The relations between types, for one check. */
record Relations(
    Variables variables,
    Unknowns unknowns,
    Depth depth,
    boolean hasSubtyping,
    Equivalence equivalence,
    Subtyping subtyping,
    Lattice lattice) {

  static Relations of(Language language, Globals globals, Context context) {
    boolean hasSubtyping = language.has(Feature.SUBTYPING);
    Depth depth = new Depth();
    Variables variables = new Variables(context, globals);
    Unknowns unknowns = new Unknowns(variables);
    Equivalence equivalence = new Equivalence(variables, unknowns, depth);
    Subtyping subtyping =
        new Subtyping(hasSubtyping, false, variables, unknowns, equivalence, depth);
    Lattice lattice = new Lattice(hasSubtyping, variables, unknowns, equivalence, subtyping, depth);
    return new Relations(variables, unknowns, depth, hasSubtyping, equivalence, subtyping, lattice);
  }

  /** Returns a subtyping that gives its derivations. */
  Subtyping derivingSubtyping() {
    return new Subtyping(hasSubtyping, true, variables, unknowns, equivalence, depth);
  }
}
