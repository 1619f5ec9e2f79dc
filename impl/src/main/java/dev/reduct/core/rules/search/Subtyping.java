package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.util.List;

/**
 * Proves {@code S <: T}. While a side is a hole, the judgment waits and the hole records it as a
 * bound. By S-Trans, each lower bound of a hole must be a subtype of each upper bound. So most
 * contradictions are found before any type is guessed.
 */
final class Subtyping {
  private final Solver solver;
  private boolean takesDetours;

  Subtyping(Solver solver) {
    this.solver = solver;
  }

  /** Tries the longest chains first. They use changed rules, and so constrain the holes least. */
  void takeDetours() {
    takesDetours = true;
  }

  boolean isSubtype(Proof proof) {
    Tree s = proof.subject.resolved();
    Tree t = proof.result.resolved();
    RuleBook book = solver.book;
    if ((s == t || isSameConstant(s, t)) && book.hasBuiltIn(RuleBook.REFLEXIVITY)) {
      return proof.by(RuleBook.REFLEXIVITY);
    }
    if (is(t, Head.TOP) && book.hasBuiltIn("S-Top")) {
      return proof.by("S-Top");
    }
    if (is(s, Head.BOT) && book.hasBuiltIn("S-Bot")) {
      return proof.by("S-Bot");
    }
    if (book.chains().isEquality()) {
      return proof.by(RuleBook.REFLEXIVITY) && solver.unifier.unify(s, t);
    }
    if (s instanceof Unknown || t instanceof Unknown) {
      Unknown awaited = s instanceof Unknown unknown ? unknown : (Unknown) t;
      return solver.search.whenFilled(awaited, () -> isSubtype(proof)) && bound(s, t, proof.scope);
    }
    if (s.isGround() && t.isGround()) {
      // Keep the first derivation: another could not change the rest of the search.
      solver.search.push(solver.search.commit());
    }
    List<Chains.Chain> chains = book.chains().between(s.head(), t.head());
    return solver.search.choose(
        takesDetours ? chains.reversed() : solver.guessing.inSomeOrder(chains),
        chain -> chain.isCut() ? doubt(chain.links(), proof) : byChain(chain.links(), proof));
  }

  /** Marks the search as incomplete if a chain that is too long to try could apply here. */
  private boolean doubt(List<Clause> start, Proof proof) {
    Search search = solver.search;
    Goal commit = search.commit();
    Proof partWay = new Proof(proof.scope, proof.subject, search.unknown(Sort.TYPE), proof.depth);
    return search.push(() -> commit.run() && search.giveUp()) && byChain(start, partWay);
  }

  private boolean bound(Tree s, Tree t, Scope scope) {
    if (s instanceof Unknown unknown) {
      if (remember(unknown.above, t, scope)) {
        unknown.below.forEach(lower -> follows(lower.type(), t, scope.and(lower.scope())));
      }
    } else if (t instanceof Unknown unknown && remember(unknown.below, s, scope)) {
      unknown.above.forEach(upper -> follows(s, upper.type(), scope.and(upper.scope())));
    }
    return true;
  }

  private boolean remember(List<Unknown.Bound> bounds, Tree type, Scope scope) {
    for (Unknown.Bound bound : bounds) {
      if (bound.type() == type || isSameConstant(bound.type(), type)) {
        return false;
      }
    }
    return solver.search.append(bounds, new Unknown.Bound(type, scope));
  }

  /**
   * Requires a consequence of S-Trans. It is not part of the derivation, but may refute it early.
   */
  private void follows(Tree s, Tree t, Scope scope) {
    if (solver.book.hasBuiltIn(RuleBook.TRANSITIVITY)) {
      solver.search.push(() -> expect(s, t, scope));
    }
  }

  private boolean expect(Tree s, Tree t, Scope scope) {
    if (!(t.resolved() instanceof Unknown unknown)) {
      return isSubtype(new Proof(scope, s, t, 0));
    }
    return solver.search.whenFilled(unknown, () -> expect(s, t, scope)) && bound(s, unknown, scope);
  }

  private boolean byChain(List<Clause> chain, Proof proof) {
    Search search = solver.search;
    Instance instance = solver.instance(chain.getFirst());
    Claim.Judgment conclusion = instance.rule.inferred();
    if (chain.size() == 1) {
      return search.push(() -> solver.premises(instance, proof))
          && search.push(() -> instance.match(conclusion.result(), proof.result))
          && instance.match(conclusion.subject(), proof.subject);
    }
    Tree middle = search.unknown(Sort.TYPE);
    Proof first = proof.premise(search, 0, proof.scope, proof.subject, middle);
    Proof rest = proof.premise(search, 1, proof.scope, middle, proof.result);
    return proof.by(RuleBook.TRANSITIVITY)
        && search.pushAll(
            List.of(
                () -> byChain(chain.subList(0, 1), first),
                () -> byChain(chain.subList(1, chain.size()), rest)));
  }

  private static boolean is(Tree type, Head head) {
    return !(type instanceof Hole) && type.head() == head;
  }

  private static boolean isSameConstant(Tree s, Tree t) {
    return s instanceof Node node
        && node.parts().isEmpty()
        && node.payload() == null
        && is(t, s.head());
  }
}
