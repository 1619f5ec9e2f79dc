package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Elaboration;
import dev.reduct.core.rules.search.Budget;
import dev.reduct.core.rules.search.Definitions;
import dev.reduct.core.rules.search.Prover;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.search.Scope;
import dev.reduct.core.rules.search.TreeStore;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Encoder;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.typing.Checker;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers questions about types by a book of rules. A failure is a {@link Rejection}. */
final class ProofSearch {
  private record Typed(Term term, Prover.Proved proof) {}

  private final State state;
  private final RuleBook book;
  private final Meter clock;

  /** Of the limits, it heeds the time, between one search and the next. */
  ProofSearch(State state, RuleBook book, Limits limits) {
    this.state = state;
    this.book = book;
    this.clock = new Meter(limits);
  }

  /** Finds a type for {@code term}, or shows that it has the {@code wanted} one. */
  Checked check(Context context, Term term, @Nullable Type wanted) {
    return Budget.atAnyDepth(
        budget -> {
          Typed typed = typed(context, term, wanted, budget);
          Type type = wanted == null ? new Decoder().type(typed.proof.type()) : wanted;
          return new Elaboration(typed.term, type, ProofSearch::noSites);
        });
  }

  private static Site noSites() {
    throw new UnsupportedOperationException(
        "the premises of a changed rule need not be about the parts of its term; use derive");
  }

  Derivation derive(Context context, Term term, @Nullable Type wanted) {
    return Budget.atAnyDepth(
        budget -> typed(context, term, wanted, budget).proof.derivation().get());
  }

  /** Tells whether the rules derive what the built-in checker has found. */
  boolean confirms(Context context, Checked checked) {
    return allowsInsertions(checked.term())
        && Budget.atAnyDepth(
            budget ->
                hasType(book, context, checked.term(), checked.type(), budget)
                    instanceof Prover.Proved);
  }

  /** Rejects only if the search cannot decide. */
  boolean isSubtype(Context context, Type subtype, Type supertype) {
    return Budget.atAnyDepth(budget -> subtyping(context, subtype, supertype, budget).isDefined());
  }

  Derivation deriveSubtype(Context context, Type subtype, Type supertype) {
    String goal = "`%s <: %s`".formatted(subtype, supertype);
    return Budget.atAnyDepth(
            budget ->
                subtyping(context, subtype, supertype, budget).map(it -> it.derivation().get()))
        .getOrElseThrow(
            () ->
                new Rejection(Report.of("type-mismatch", null, "the rules do not derive " + goal)));
  }

  private Option<Prover.Proved> subtyping(
      Context context, Type subtype, Type supertype, Budget budget) {
    Encoder encoder = budget.encoder();
    Scope scope = scope(context, encoder);
    Prover prover = prover(book, encoder, budget);
    return switch (prover.isSubtype(scope, encoder.type(subtype), encoder.type(supertype))) {
      case Prover.Proved it -> Option.some(it);
      case Prover.Disproved it -> Option.none();
      case Prover.Undecided it -> throw undecided(null, "`%s <: %s`".formatted(subtype, supertype));
    };
  }

  private Typed typed(Context context, Term written, @Nullable Type wanted, Budget budget) {
    Term term = state.globals().resolve(written);
    Prover.Answer answer = hasType(book, context, term, wanted, budget);
    if (answer instanceof Prover.Proved proof) {
      return new Typed(term, proof);
    }
    for (Term explicit : withImplicitNodes(context, term, wanted)) {
      Prover.Answer again = hasType(book, context, explicit, wanted, budget);
      if (again instanceof Prover.Proved proof) {
        return new Typed(explicit, proof);
      }
      answer = again instanceof Prover.Undecided ? again : answer;
    }
    if (answer instanceof Prover.Undecided) {
      throw undecided(term.span().getOrNull(), "a type for this term");
    }
    Refusal.Oracle oracle =
        (rules, scope, part) ->
            switch (hasType(rules, scope, part, null, budget)) {
              case Prover.Proved it -> new Refusal.Finding(new Decoder().type(it.type()), false);
              case Prover.Disproved it -> new Refusal.Finding(null, true);
              case Prover.Undecided it -> new Refusal.Finding(null, false);
            };
    throw new Rejection(new Refusal(book, oracle).of(context, term, wanted));
  }

  /** T-Gen and T-Inst are the checker's own, so it says where they go. */
  private Option<Term> withImplicitNodes(Context context, Term term, @Nullable Type wanted) {
    Checker checker = state.checker().within(clock.withTimeLeft());
    return Rejection.caught(
            () ->
                wanted == null
                    ? checker.infer(context, term)
                    : checker.check(context, term, wanted))
        .toOption()
        .map(Checked::term)
        .filter(this::allowsInsertions);
  }

  static boolean hasImplicitNodes(Term term) {
    return has(term, part -> isGeneralization(part) || isInstantiation(part));
  }

  private boolean allowsInsertions(Term term) {
    return (book.hasBuiltIn("T-Gen") || !has(term, ProofSearch::isGeneralization))
        && (book.hasBuiltIn("T-Inst") || !has(term, ProofSearch::isInstantiation));
  }

  private static boolean isGeneralization(Term term) {
    return term instanceof Term.TypeLam it && it.isInserted();
  }

  private static boolean isInstantiation(Term term) {
    return term instanceof Term.TypeApp it && it.isInserted();
  }

  private Prover.Answer hasType(
      RuleBook rules, Context context, Term term, @Nullable Type wanted, Budget budget) {
    try {
      clock.poll();
    } catch (LimitReached reached) {
      throw Rejection.stopped("type checking", reached.limit(), null);
    }
    Encoder encoder = budget.encoder();
    Tree tree = encoder.term(term);
    TreeStore cells = TreeStore.NONE;
    for (Term part : parts(term)) {
      if (part instanceof Term.Loc location && context.typeOf(location).isDefined()) {
        cells = cells.with(location.index(), encoder.type(context.typeOf(location).get()));
      }
    }
    Tree type = wanted == null ? null : encoder.type(wanted);
    Prover.Answer answer =
        prover(rules, encoder, budget)
            .hasType(scope(context, encoder), tree, type, cells, TreeStore.NONE);
    // The search tries neither T-Gen nor T-Inst, and the checker tries no added rule.
    boolean mayNeedBoth =
        encoder.hasMetPolymorphism()
            && book.addsTypes()
            && (book.hasBuiltIn("T-Gen") || book.hasBuiltIn("T-Inst"));
    return answer instanceof Prover.Disproved && mayNeedBoth ? new Prover.Undecided() : answer;
  }

  private Scope scope(Context context, Encoder encoder) {
    Scope scope = Scope.EMPTY;
    // A term may reach a declared variable only through a definition's type, or another's bound.
    for (Map.Entry<Name<Type>, Type> bound : state.globals().bounds().entrySet()) {
      scope = scope.with(encoder.atom(bound.getKey()), encoder.type(bound.getValue()), false);
    }
    for (Context.Entry entry : context.entries()) {
      scope =
          switch (entry) {
            case Context.TermVariable it ->
                scope.with(encoder.atom(it.name()), encoder.type(it.type()), it.isCode());
            case Context.TypeVariable it ->
                scope.with(encoder.atom(it.name()), encoder.type(it.bound()), false);
          };
    }
    return scope;
  }

  private Prover prover(RuleBook rules, Encoder encoder, Budget budget) {
    return new Prover(rules, new Definitions(state.globals(), encoder), budget);
  }

  static boolean has(Term term, Predicate<Term> isWanted) {
    return parts(term).stream().anyMatch(isWanted);
  }

  private static List<Term> parts(Term term) {
    List<Term> parts = new ArrayList<>();
    Term unused =
        term.rewrite(
            part -> {
              parts.add(part);
              return part;
            });
    return parts;
  }

  static Rejection undecided(@Nullable Span place, String goal) {
    return new Rejection(
        Report.of("undecided", place, "the search for " + goal + " ran out of depth")
            .withNote("this does not show that there is none"));
  }
}
