package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Constructor;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The relation of a context, a type and a term. A derivation starts with a rule for the form of the
 * term. The {@linkplain Circularity#isEcho echoes} then run forwards from its type, with T-Sub
 * between them and at the end. So a search has no doubts where no echo applies.
 */
final class TypingRules {
  static final Constructor JUDGMENT = new Constructor("typing", 0, List.of());

  /** The name of a rule that only chains others. */
  static final String CHAIN = "";

  /** The most uses, in one derivation, of rules that the syntax does not direct. */
  private static final int MOST_GUESSES = 4;

  private final RuleBook book;
  private final Relation byForm = judgment();
  private final Relation whole;

  TypingRules(RuleBook book) {
    this.book = book;
    List<Clause> echoes = book.typing().stream().filter(Circularity::isEcho).toList();
    this.whole =
        book.hasSubsumption() || !echoes.isEmpty()
            ? RuleDraft.relation(
                Relation.Kind.JUDGMENT, JUDGMENT, Sorts.OPAQUE, Sorts.TYPE, Sorts.TERM)
            : byForm;
    Relation widening =
        RuleDraft.relation(
            Relation.Kind.JUDGMENT, JUDGMENT, Sorts.OPAQUE, Sorts.TYPE, Sorts.TYPE, Sorts.TERM);
    byForm.add(global());
    if (book.has(NativeRule.T_MATCH)) {
      byForm.add(new PatternTyping(book).rule(whole, false));
    }
    if (!book.language().has(Feature.SUBTYPING)) {
      byForm.add(bareTag());
    }
    if (whole != byForm) {
      whole.add(chain(echoes.isEmpty() ? null : echoesBy(widening)));
    }
    boolean generalisesLast = !book.hasSubsumption() && Circularity.onlyInstantiates(book.typing());
    echoes.forEach(it -> widening.add(ruleOf(it)));
    book.typing().stream()
        .filter(it -> !Circularity.isEcho(it))
        .sorted(Comparator.comparing(it -> Circularity.asksAgain(it, 0)))
        .forEach(
            it ->
                (generalisesLast && Circularity.generalises(it) ? whole : byForm).add(ruleOf(it)));
    RuleDraft.seal(byForm, widening, whole);
  }

  /** Returns a typing relation whose goals wait for their term. */
  static Relation judgment() {
    Relation relation =
        RuleDraft.relation(Relation.Kind.JUDGMENT, JUDGMENT, Sorts.OPAQUE, Sorts.TYPE, Sorts.TERM);
    relation.setDrivers(1 << relation.subject(), List.of(0));
    return relation;
  }

  Relation relation() {
    return whole;
  }

  /** The rule of an echo has the type that its first premise asks for as one more argument. */
  private Rule ruleOf(Clause clause) {
    ClauseDraft draft = new ClauseDraft(clause, book, whole);
    List<Pattern> head = new ArrayList<>(List.of(draft.context, draft.subject()));
    int first = Circularity.isEcho(clause) ? 1 : 0;
    clause.given().stream()
        .limit(first)
        .forEach(it -> head.add(1, draft.matched(((Claim.HasType) it).result(), pattern -> {})));
    guessIf(Circularity.asksAgain(clause, first), draft);
    draft.premises(first);
    head.add(1 + first, draft.concludedType());
    return draft.rule(clause.name(), head.toArray(Pattern[]::new));
  }

  private Rule chain(@Nullable Relation echoes) {
    RuleDraft draft = new RuleDraft(0);
    Variable first = draft.fresh(Sorts.TYPE);
    Variable last = draft.fresh(Sorts.TYPE);
    draft.ask(byForm, draft.context, first, draft.term);
    if (echoes == null) {
      subsume(draft, draft.context, first, last);
    } else {
      draft.ask(echoes, draft.context, first, last, draft.term);
    }
    return draft.rule(CHAIN, draft.context, last, draft.term);
  }

  /** Returns the relation that takes a term from one type to another, by any number of echoes. */
  private Relation echoesBy(Relation widening) {
    Relation echoes =
        RuleDraft.relation(
            Relation.Kind.TRAVERSAL, null, Sorts.OPAQUE, Sorts.TYPE, Sorts.TYPE, Sorts.TERM);
    RuleDraft draft = new RuleDraft(0);
    Variable first = draft.fresh(Sorts.TYPE);
    Variable given = draft.fresh(Sorts.TYPE);
    Variable next = draft.fresh(Sorts.TYPE);
    Variable last = draft.fresh(Sorts.TYPE);
    subsume(draft, draft.context, first, given);
    echoes.add(draft.rule(CHAIN, draft.context, first, given, draft.term));
    draft.ask(widening, draft.context, given, next, draft.term);
    guessIf(true, draft);
    draft.ask(echoes, draft.context, next, last, draft.term);
    echoes.add(draft.rule(CHAIN, draft.context, first, last, draft.term));
    return echoes;
  }

  private void subsume(RuleDraft draft, Pattern context, Pattern subtype, Pattern supertype) {
    draft.test(
        book.hasSubsumption() ? book::isSubtype : (solver, it) -> solver.unify(it[1], it[2]),
        context,
        subtype,
        supertype);
  }

  private static void guessIf(boolean isCircular, RuleDraft draft) {
    if (isCircular) {
      draft.test((solver, it) -> solver.spendGuess(MOST_GUESSES));
    }
  }

  private static Rule global() {
    RuleDraft draft = new RuleDraft(0);
    Variable name = draft.fresh(Sorts.OPAQUE);
    draft.test(TypingRules::typeOfGlobal, name, draft.type);
    return draft.rule("T-Var", draft.context, draft.type, RuleDraft.apply(Head.GLOBAL, name));
  }

  /** Returns the rule that a tag without an annotation may have any. */
  private Rule bareTag() {
    RuleDraft draft = new RuleDraft(0);
    Variable label = draft.fresh(Sorts.LABEL);
    draft.ask(
        byForm,
        draft.context,
        draft.type,
        RuleDraft.apply(Head.TAG_AS, label, draft.term, RuleDraft.apply(Head.ABSENT)));
    return draft.rule(
        CHAIN, draft.context, draft.type, RuleDraft.apply(Head.TAG, label, draft.term));
  }

  private static boolean typeOfGlobal(Solver solver, Node[] it) {
    SearchSettings settings = SearchSettings.of(solver);
    return Rows.once(
        solver,
        it[0],
        name ->
            Option.of(settings.globals.find(Trees.datum(name, Term.Global.class)))
                .flatMap(found -> Option.of(found.type()))
                .exists(type -> solver.unify(it[1], settings.encoder.type(type))));
  }
}
