package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.hunt.Domain;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The closed terms that a hunt tries. The typing rules write them, so they include those that only
 * a changed rule accepts. Annotations are guessed last, when their uses have constrained them.
 */
public final class Programs {
  /** How much more often a random term starts as the redex of a changed rule than of another. */
  private static final double CHANGED_STEP = 20;

  /** How many other guesses at its annotations a term gets, if a substitution waits for one. */
  private static final int VARIATIONS = 40;

  private final RuleBook book;
  private final RuleWeights weights;
  private final Map<Rule, Double> odds = new HashMap<>();
  private final Relation near;
  private final Relation all;

  /** What writes the terms to vary. If a rule types copies, those start with it. */
  private final Relation varied;

  private final Domain domain;

  Programs(RuleBook book) {
    this.book = book;
    this.weights = new RuleWeights(book);
    Predicate<Clause> isNear = it -> weights.weightOf(it) > 0;
    this.near = writing(isNear, isNear, weights.weightOfMatch() > 0);
    this.all = writing(it -> true, it -> true, true);
    // A literal or an ascription has one type, so its copies test nothing.
    Predicate<Clause> isFlexible =
        it ->
            !RuleWeights.typesCopies(it)
                && !it.given().isEmpty()
                && it.subjectHead() != Head.ASCRIBE;
    this.varied =
        weights.copiesTerms()
            ? writing(RuleWeights::typesCopies, isNear.and(isFlexible), false)
            : near;
    Relation steps = book.reducer().relation();
    steps.rules().forEach(it -> odds.put(it, book.hasBuiltIn(it.name()) ? 1 : CHANGED_STEP));
    Relation premises = RuleDraft.relation(Relation.Kind.TRAVERSAL, null, Sorts.TERM);
    RuleDraft draft = new RuleDraft(0);
    draft.test(this::isProgram, draft.term);
    premises.add(draft.rule("", draft.term));
    this.domain = new Domain(premises, List.of("t"), List.of(steps));
  }

  /**
   * Returns {@code effort}, with which an enumeration then guesses the annotations of each term
   * several times.
   */
  public static Effort varying(Effort effort, SplittableRandom dice) {
    SearchSettings.of(effort).variation = dice;
    return effort;
  }

  public Domain domain() {
    return domain;
  }

  /** Returns how much a random term should favour {@code rule}. */
  public double oddsOf(Rule rule) {
    return odds.getOrDefault(rule, 1.0);
  }

  /** A term that is given need not be typed here: a trial does that, and only if it has to. */
  private boolean isProgram(Solver solver, Node[] it) {
    Node term = it[0];
    if (!term.mayHoldPlaceholder()) {
      return Trees.heads(term).stream().allMatch(book::allows);
    }
    SplittableRandom dice = solver.dice();
    // Of all that waits this is the oldest, so it has its turn as soon as the term is written.
    solver.await(new Unknown(Sorts.OPAQUE), () -> true, () -> annotate(solver, term));
    Relation writing =
        SearchSettings.of(solver).variation != null
            ? varied
            : dice == null || dice.nextInt(4) > 0 ? near : all;
    return solver.proxy().call(writing, Entry.NONE, new Unknown(Sorts.TYPE), term);
  }

  private boolean annotate(Solver solver, Node term) {
    SplittableRandom dice = solver.dice();
    SplittableRandom variation = SearchSettings.of(solver).variation;
    solver.push(() -> !FreeNames.anyMatch(solver.resolve(term), name -> true));
    if (variation == null) {
      Guessing.Purpose purpose =
          dice != null && dice.nextBoolean() ? Guessing.Purpose.VARIETY : Guessing.Purpose.TERM;
      return new Guessing(solver, book, purpose, dice, term).fillAll();
    }
    boolean isWorthVarying = solver.awaited().stream().anyMatch(Guessing::isSubstituted);
    return solver.choose(
        Collections.nCopies(isWorthVarying ? VARIATIONS : 1, Guessing.Purpose.VARIETY),
        purpose -> new Guessing(solver, book, purpose, variation, term).fillAll());
  }

  /**
   * Returns the relation that writes a whole term, by some rules for its root and some for its
   * parts.
   */
  private Relation writing(Predicate<Clause> atRoot, Predicate<Clause> inside, boolean hasMatch) {
    Relation root = TypingRules.judgment();
    Relation inner = TypingRules.judgment();
    for (Clause clause : weights.rules().stream().filter(atRoot.or(inside)).toList()) {
      Rule rule = new WritingDraft(clause, book, inner, weights).backwards();
      // With T-Sub built in, the generator takes a literal for a variable, and favours it fourfold.
      odds.put(
          rule,
          weights.oddsOf(clause) * (book.hasSubsumption() && !clause.given().isEmpty() ? 4 : 1));
      if (inside.test(clause)) {
        inner.add(rule);
      }
      if (atRoot.test(clause) && !weights.isIdleAtRoot(clause)) {
        root.add(rule);
      }
    }
    if (hasMatch && book.has(NativeRule.T_MATCH)) {
      Rule match = new PatternTyping(book).rule(inner, true);
      odds.put(match, Math.max(1.0, weights.weightOfMatch()));
      List.of(root, inner).forEach(it -> it.add(match));
    }
    if (weights.copiesTerms()) {
      inner.add(mention(inner));
    }
    RuleDraft.seal(root, inner);
    return root;
  }

  /**
   * Returns the rule for a variable that a substitution will replace. It has any type of its
   * replacement.
   */
  private static Rule mention(Relation writing) {
    RuleDraft draft = new RuleDraft(0);
    Variable name = new Variable(draft.fresh(Sorts.VARIABLE).slot(), Sorts.VARIABLE, true);
    Variable replacement = draft.fresh(Sorts.TERM);
    draft.test(Entry.lookUp(Entry.ALIAS), draft.context, name, replacement);
    draft.test(
        (solver, it) -> solver.proxy().call(writing, it[0], it[1], it[2]),
        draft.context,
        draft.type,
        replacement);
    return draft.rule("T-Var", draft.context, draft.type, name);
  }
}
