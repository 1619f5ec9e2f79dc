package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.rules.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/** Finds every step that the rules allow. */
public record Reducer(RuleBook book, Definitions definitions, Budget budget) {
  /**
   * One step.
   *
   * @param rules the congruence rules from the root down, and then the rule for the redex
   * @param path the position of the subterm that each congruence rule goes into
   */
  public record Reduction(
      List<String> rules,
      List<Integer> path,
      Tree redex,
      Tree contractum,
      Tree after,
      TreeStore store) {}

  /**
   * A step for each derivation that a search found, and whether it knows that there is no other.
   */
  public record Successors(List<Reduction> steps, boolean isComplete) {}

  public Successors successors(Tree term, TreeStore store) {
    Solver solver = new Solver(book, definitions, budget);
    solver.stepping.setStore(store);
    Proof proof = new Proof(Scope.EMPTY, term, solver.search.unknown(Sort.TERM), 0);
    List<Reduction> found = new ArrayList<>();
    try {
      solver.search.solve(
          () -> solver.stepping.steps(proof), () -> !found.add(reduction(proof, solver)));
      return new Successors(found, solver.stepping.isExhaustive());
    } catch (OutOfDepth e) {
      return new Successors(found, false);
    }
  }

  private static Reduction reduction(Proof root, Solver solver) {
    Unifier unifier = solver.unifier;
    List<String> rules = new ArrayList<>(List.of(root.rule()));
    List<Integer> path = new ArrayList<>();
    Proof redex = root;
    for (List<Proof> above = root.premises();
        above.size() == 1 && redex.subject.resolved().isGround();
        above = redex.premises()) {
      Tree whole = redex.subject.resolved();
      int position =
          whole.head() == Head.NUMERAL
              ? 0
              : Trees.subterms(whole).indexOf(above.getFirst().subject.resolved());
      if (position < 0) {
        break;
      }
      redex = above.getFirst();
      path.add(position);
      rules.add(redex.rule());
    }
    Tree after = unifier.snapshot(root.result);
    Tree contractum = redex == root ? after : unifier.snapshot(redex.result);
    return new Reduction(
        rules,
        path,
        redex.subject.resolved(),
        contractum,
        after,
        solver.stepping.store().map(unifier::snapshot));
  }
}
