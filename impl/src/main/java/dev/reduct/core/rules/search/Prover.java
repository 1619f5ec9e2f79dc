package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.derivation.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches for derivations of typing and subtyping judgments. */
public record Prover(RuleBook book, Definitions definitions, Budget budget) {
  private static final int MOST_CIRCULAR_USES = 4;

  /** What a search found. */
  public sealed interface Answer {}

  /** There is a derivation, under the store typing {@code cells}. */
  public record Proved(Tree type, TreeStore cells, Supplier<Derivation> derivation)
      implements Answer {}

  /** There is no derivation. */
  public record Disproved() implements Answer {}

  /** The search ran out of depth. */
  public record Undecided() implements Answer {}

  /**
   * Asks whether {@code term} has {@code type}, or any type if that is null, and whether {@code
   * store} is well typed, under some store typing that extends {@code cells}.
   */
  public Answer hasType(
      Scope scope, Tree term, @Nullable Tree type, TreeStore cells, TreeStore store) {
    for (int uses = 0; ; uses++) {
      Solver solver = new Solver(book, definitions, budget);
      solver.typing.allowCircularUses(uses);
      Proof proof =
          new Proof(scope, term, type == null ? solver.search.unknown(Sort.TYPE) : type, 0);
      List<Goal> goals = new ArrayList<>(List.of(() -> solver.typing.hasType(proof)));
      TreeStore extended = cells;
      for (io.vavr.Tuple2<Integer, Tree> cell : store.contents()) {
        Tree content =
            cells.contents().get(cell._1()).getOrElse(() -> solver.search.unknown(Sort.TYPE));
        extended = extended.with(cell._1(), content);
        goals.add(() -> solver.typing.hasType(new Proof(scope, cell._2(), content, 0)));
      }
      solver.typing.assume(extended);
      if (type != null && extended.contents().size() > cells.contents().size()) {
        // Any store typing will do, so prefer one that relies on a changed rule: it tests the most.
        solver.subtyping.takeDetours();
      }
      Answer answer = answer(solver, proof, () -> solver.search.pushAll(goals));
      if (!(answer instanceof Undecided)
          || !solver.typing.wantsMoreCircularUses()
          || solver.search.isSpent()
          || uses == MOST_CIRCULAR_USES) {
        return answer;
      }
    }
  }

  /**
   * Passes each derivation for a closed term to {@code isEnough}, until that returns true or the
   * budget is spent. Backtracking overwrites a derivation, so only the latest stays valid.
   */
  public void visitTypings(Tree term, Predicate<Proved> isEnough) {
    Solver solver = new Solver(book, definitions, budget);
    solver.typing.allowCircularUses(1);
    Proof proof = new Proof(Scope.EMPTY, term, solver.search.unknown(Sort.TYPE), 0);
    try {
      solver.search.solve(
          () -> solver.typing.hasType(proof),
          solver.guessing::fillAllBothWays,
          () -> isEnough.test(proved(solver, proof)));
    } catch (OutOfDepth e) {
      // The search can go no further, and the visitor has seen what it found.
    }
  }

  public Answer isSubtype(Scope scope, Tree subtype, Tree supertype) {
    Solver solver = new Solver(book, definitions, budget);
    Proof proof = new Proof(scope, subtype, supertype, 0);
    return answer(solver, proof, () -> solver.subtyping.isSubtype(proof));
  }

  private static Proved proved(Solver solver, Proof proof) {
    Unifier unifier = solver.unifier;
    return new Proved(
        unifier.snapshot(proof.result),
        solver.typing.cells().map(unifier::snapshot),
        () -> proof.derivation(new Decoder()));
  }

  private static Answer answer(Solver solver, Proof proof, Goal goal) {
    try {
      if (solver.search.solve(goal, solver.guessing::fillAll)) {
        return proved(solver, proof);
      }
      return solver.search.isExhaustive() ? new Disproved() : new Undecided();
    } catch (OutOfDepth e) {
      return new Undecided();
    }
  }
}
