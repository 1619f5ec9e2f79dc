package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Leaf.Var;
import java.util.List;
import java.util.stream.IntStream;

/** A draft of a typing rule that runs backwards, to write its term. It has T-Sub built in. */
final class WritingDraft extends ClauseDraft {
  private final RuleWeights weights;

  WritingDraft(Clause clause, RuleBook book, Relation writing, RuleWeights weights) {
    super(clause, book, writing);
    this.weights = weights;
  }

  /**
   * Returns the type to conclude, which the rule's own {@code type} must fit before any premise is
   * tried.
   */
  private Pattern widened(Pattern type) {
    if (!book.hasSubsumption()) {
      return type;
    }
    Variable wanted = fresh(Sorts.TYPE);
    test(book::isSubtype, state, type, wanted);
    return wanted;
  }

  /**
   * Without room only values are worth writing: another rule fits any type, and makes the goals no
   * smaller.
   */
  static void needRoom(RuleDraft draft) {
    draft.test((solver, it) -> solver.dice() == null || solver.hasRoom());
  }

  Rule backwards() {
    Head form = clause.subjectHead();
    boolean isIntroduction = form != null && (form.isAlwaysValue() || form.isData());
    if (!isIntroduction && clause.given().stream().anyMatch(Claim.HasType.class::isInstance)) {
      needRoom(this);
    }

    Pattern type = widened(built(clause.inferred().result()));
    chooseLabels(clause.subject());
    Pattern subject = built(clause.subject());
    for (Schema part : clause.subject().parts()) {
      if (part instanceof Meta it && clause.sortOf(it) == Kind.TYPE) {
        test(
            (solver, known) -> Guessing.offerScope(solver, known[0], known[1]),
            state,
            variable(it));
      }
    }
    premises(0);
    return rule(clause.name(), state, type, subject);
  }

  /** No rule can work backwards from the result of a substitution, so this writes its body. */
  @Override
  void hasType(Pattern context, Schema term, Schema type) {
    if (term instanceof Schema.Substituted copy
        && clause.sortOf(copy.variable()) == Kind.VARIABLE) {
      Pattern replacement = built(copy.replacement());
      if (book.allows(Head.REF)) {
        test(WritingDraft::offerCell, replacement);
      }
      hasType(
          Pattern.apply(Entry.ALIAS.constructor, named(copy.variable()), replacement, context),
          copy.body(),
          type);
    } else {
      super.hasType(context, term, type);
    }
  }

  @Override
  void annotate(Head form, Pattern annotation, Pattern type) {
    if (form == Head.LAM && weights.copiesTerms()) {
      test((solver, it) -> solver.unify(it[0], Head.ABSENT.form()), annotation);
    }
    super.annotate(form, annotation, type);
  }

  /**
   * To type each copy apart matters only for a term with an effect and several types. This offers
   * the smallest.
   */
  private static boolean offerCell(Solver solver, Node[] it) {
    Var name = Var.fresh(Sorts.VARIABLE, "x");
    return solver.either(
        () -> solver.unify(it[0], Head.REF.form(Head.LAM.form(Head.ABSENT.form(), name, name))),
        () -> true);
  }

  /** Picks the labels that occur in the term. Later uses of the term may add more to a set. */
  private void chooseLabels(Schema schema) {
    List<Node> labels = weights.labels().stream().map(Head.LABEL::carrying).toList();
    if (schema instanceof Schema.Family family) {
      List<List<Node>> sets =
          IntStream.rangeClosed(0, labels.size())
              .mapToObj(size -> labels.subList(0, size))
              .toList();
      test(
          (solver, it) ->
              solver.choose(
                  sets, set -> set.stream().allMatch(label -> Rows.include(solver, it[0], label))),
          variable(family.labels()));
    } else if (schema instanceof Meta meta && clause.sortOf(meta) == Kind.LABEL) {
      test(
          (solver, it) -> solver.choose(labels, label -> solver.unify(it[0], label)),
          variable(meta));
    } else {
      schema.parts().forEach(this::chooseLabels);
    }
  }
}
