package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Proof;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds every step that the rules allow. */
public final class Reducer {
  /**
   * One step.
   *
   * @param rules the congruence rules from the root down, and then the rule for the redex
   * @param path the position of the subterm that each congruence rule goes into
   */
  public record Reduction(
      List<String> rules,
      List<Integer> path,
      Node redex,
      Node contractum,
      Node after,
      Cells store) {}

  /**
   * A step for each derivation that a search found, and whether it knows that there is no other.
   */
  public record Successors(List<Reduction> steps, boolean isComplete) {}

  /** The most uses, in one step, of rules that ask again about their own term. */
  private static final int MOST_GUESSES = 1;

  private final Relation steps =
      RuleDraft.relation(
          Relation.Kind.JUDGMENT, null, Sorts.TERM, Sorts.OPAQUE, Sorts.TERM, Sorts.OPAQUE);

  Reducer(RuleBook book) {
    NativeSteps.of(book).forEach(steps::add);
    for (Clause clause : book.evaluation()) {
      ClauseDraft draft = new ClauseDraft(clause, book, steps);
      Pattern before = draft.state;
      Pattern subject = draft.subject();
      if (Circularity.asksAgain(clause, 0)) {
        draft.test((solver, it) -> solver.spendGuess(MOST_GUESSES));
      }
      draft.premises(0);
      Pattern result = draft.built(clause.inferred().result());
      steps.add(draft.rule(clause.name(), subject, before, result, draft.state));
    }
    steps.setSubject(0);
    RuleDraft.seal(steps);
  }

  /** Returns the relation of a term, a store, and those after a step. */
  public Relation relation() {
    return steps;
  }

  public Successors successors(Query query, Node term, Cells store) {
    Map<List<Object>, Reduction> soFar = new LinkedHashMap<>();
    Prover.Question<Reduction> question =
        solver -> {
          @Nullable Node[] arguments = {term, store.asTree(), null, null};
          solver.askFor(steps, arguments);
          return () -> {
            Reduction step = reduction(solver, Objects.requireNonNull(solver.proof()));
            soFar.putIfAbsent(List.of(step.after, step.store), step);
            return step;
          };
        };
    return query.all(question) instanceof Finding.Found<List<Reduction>>(List<Reduction> all)
        ? new Successors(all, true)
        : new Successors(List.copyOf(soFar.values()), false);
  }

  private static Reduction reduction(Solver solver, Proof root) {
    List<String> rules = new ArrayList<>(List.of(root.rule().name()));
    List<Integer> path = new ArrayList<>();
    Proof redex = root;
    for (List<Proof> above = root.recursions(); above.size() == 1; above = redex.recursions()) {
      int position =
          positionOf(
              Unknown.follow(above.getFirst().argument(0)), Unknown.follow(redex.argument(0)));
      if (position < 0) {
        break;
      }
      redex = above.getFirst();
      path.add(position);
      rules.add(redex.rule().name());
    }
    Resolution known = Guessing.completion(solver, false);
    return new Reduction(
        rules,
        path,
        known.of(redex.argument(0)),
        known.of(redex.argument(2)),
        known.of(root.argument(2)),
        Trees.datum(known.of(root.argument(3)), Cells.class));
  }

  private static int positionOf(Node part, Node whole) {
    List<Node> subterms = Trees.subterms(whole);
    OptionalInt same =
        IntStream.range(0, subterms.size()).filter(i -> subterms.get(i) == part).findFirst();
    if (same.isPresent() || Head.NUMERAL.isRootOf(whole)) {
      return same.orElse(0);
    }
    // To open a binder copies its body.
    return IntStream.range(0, subterms.size())
        .filter(
            i ->
                subterms.get(i) instanceof BinderNode<?, ?>
                    && Trees.heads(subterms.get(i)).equals(Trees.heads(part)))
        .findFirst()
        .orElse(-1);
  }
}
