package dev.reduct.core.rules.search;

import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Proves {@code Γ |- t : T}: by a rule for the form of t, and then T-Sub if the language has it.
 */
final class Typing {
  private final Solver solver;
  private TreeStore cells = TreeStore.NONE;
  private @Nullable Predicate<Proof> author;
  private int circularUses = Integer.MAX_VALUE;
  private boolean wantsMoreCircularUses;

  Typing(Solver solver) {
    this.solver = solver;
  }

  /** Returns Σ. */
  TreeStore cells() {
    return cells;
  }

  void assume(TreeStore storeTyping) {
    cells = storeTyping;
  }

  /**
   * Makes {@code writer} generate each term that is a hole, instead of waiting for it to be filled.
   */
  void writeHolesWith(Predicate<Proof> writer) {
    author = writer;
  }

  boolean writesHoles() {
    return author != null;
  }

  /** Bounds the uses, in one derivation, of rules that are not syntax directed. */
  void allowCircularUses(int uses) {
    circularUses = uses;
  }

  boolean wantsMoreCircularUses() {
    return wantsMoreCircularUses;
  }

  boolean hasType(Proof proof) {
    Tree term = proof.subject.resolved();
    if (term instanceof Unknown unknown) {
      return (author != null && unknown.sort().head() == null)
          ? author.test(proof)
          : solver.search.whenFilled(unknown, () -> hasType(proof));
    }
    if (isEchoed(proof)) {
      solver.search.push(proof::noteProved);
    }
    Head head = term.head();
    if (head == Head.GLOBAL || isMatch(term)) {
      return solver.search.choose(
          List.of(true, false),
          isNative -> isNative ? natively(proof, (Node) term) : byRules(proof, term));
    }

    if (head == Head.TAG
        && !solver.book.language().has(Feature.SUBTYPING)
        && term instanceof Node tag) {
      Tree annotated = Node.of(Head.TAG_AS, tag.part(0), tag.part(1), Node.of(Head.ABSENT));
      return solver.search.choose(List.of(annotated, term), it -> byRules(proof, it));
    }
    return byRules(proof, term);
  }

  /** A quick test of whether a type with this constructor could serve as the {@code wanted} one. */
  boolean mayConclude(@Nullable Head type, Tree wanted) {
    if (type == null) {
      return true;
    }
    RuleBook book = solver.book;
    if (wanted.resolved() instanceof Unknown unknown) {
      for (Unknown.Bound bound : unknown.above) {
        if (!(bound.type().resolved() instanceof Unknown) && !mayConclude(type, bound.type())) {
          return false;
        }
      }
      return true;
    }
    Head head = wanted.resolved().head();
    return type == head || !book.chains().between(type, head).isEmpty();
  }

  /** Ends {@code proof} with the rule of an instance whose term has been matched. */
  boolean by(Instance instance, Proof proof) {
    Schema type = instance.rule.inferred().result();
    return conclude(proof, instance.build(type), it -> premisesOf(instance, it));
  }

  private boolean byRules(Proof proof, Tree term) {
    return solver.search.choose(
        solver.book.typing(term.head()),
        rule -> {
          if (isEchoed(proof) && proof.isPremiseOf(rule.name()) && !proof.hasBeenProved()) {
            // This rule's premise is the current goal, which the other rules have failed to prove.
            return false;
          }
          Instance instance = solver.instance(rule);
          return solver.search.push(() -> by(instance, proof))
              && instance.match(rule.subject(), term);
        });
  }

  private boolean isEchoed(Proof proof) {
    Clause echo = solver.book.circularity().echo();
    return echo != null && proof.isPremiseOf(echo.name());
  }

  private static boolean isMatch(Tree term) {
    return term.head() == Head.CASE
        && term.parts().getLast().resolved() instanceof Node arms
        && arms.head() == Head.MATCH;
  }

  private boolean natively(Proof proof, Node term) {
    if (term.head() == Head.GLOBAL) {
      return solver
          .definitions
          .typeOf(term.payload(Term.Global.class))
          .exists(type -> conclude(proof, type, it -> it.by("T-Var")));
    }
    return solver.book.has(NativeRule.T_MATCH)
        && conclude(
            proof,
            solver.search.unknown(Sort.TYPE),
            it -> new PatternTyping(solver).match(it, term));
  }

  /** Fits {@code type} to the one that is wanted, before the {@code premises} are tried. */
  private boolean conclude(Proof proof, Tree type, Predicate<Proof> premises) {
    Search search = solver.search;
    if (!solver.book.hasSubsumption()) {
      return search.push(() -> premises.test(proof)) && solver.unifier.unify(type, proof.result);
    }
    Proof exact = proof.premise(search, 0, proof.scope, proof.subject, type);
    return proof.by(RuleBook.SUBSUMPTION)
        && search.push(() -> premises.test(exact))
        && solver.subtyping.isSubtype(proof.premise(search, 1, proof.scope, type, proof.result));
  }

  private boolean premisesOf(Instance instance, Proof proof) {
    if (solver.book.circularity().isCircular(instance.rule)) {
      if (circularUses == 0) {
        wantsMoreCircularUses = true;
        return solver.search.giveUp();
      }
      circularUses--;
      solver.search.onUndo(() -> circularUses++);
    }
    return solver.premises(instance, proof);
  }
}
