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
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers one question about types by a book of rules. A failure is a {@link Rejection}. */
final class ProofSearch {
  private static final int MOST_SUSPECTS = 200;

  private record Typed(Term term, Prover.Proved proof) {}

  private final State state;
  private final RuleBook book;
  private final Budget budget;

  ProofSearch(State state, RuleBook book, Budget budget) {
    this.budget = budget;
    this.state = state;
    this.book = book;
  }

  Checked check(Context context, Term term) {
    Typed typed = typed(context, term);
    return new Elaboration(
        typed.term, new Decoder().type(typed.proof.type()), ProofSearch::noSites);
  }

  private static Site noSites() {
    throw new UnsupportedOperationException(
        "the premises of a changed rule need not be about the parts of its term; use derive");
  }

  Derivation derive(Context context, Term term) {
    return typed(context, term).proof.derivation().get();
  }

  Derivation deriveSubtype(Context context, Type subtype, Type supertype) {
    Encoder encoder = budget.encoder();
    Scope scope = scope(context, Type.Arrow.of(subtype, supertype).freeNames(), encoder);
    Prover.Answer answer =
        prover(encoder).isSubtype(scope, encoder.type(subtype), encoder.type(supertype));
    String goal = "`%s <: %s`".formatted(subtype, supertype);
    return switch (answer) {
      case Prover.Proved it -> it.derivation().get();
      case Prover.Disproved it ->
          throw new Rejection(Report.of("type-mismatch", null, "the rules do not derive " + goal));
      case Prover.Undecided it -> throw undecided(null, goal);
    };
  }

  private Typed typed(Context context, Term written) {
    Term term = state.globals().resolve(written);
    Prover.Answer answer = hasType(context, term);
    if (answer instanceof Prover.Proved proof) {
      return new Typed(term, proof);
    }
    for (Term explicit : withImplicitNodes(context, term)) {
      if (hasType(context, explicit) instanceof Prover.Proved proof) {
        return new Typed(explicit, proof);
      }
    }
    if (answer instanceof Prover.Undecided) {
      throw undecided(term.span().getOrNull(), "a type for this term");
    }
    Term culprit = smallestWithoutType(context, term);
    Span place = culprit.span().getOrNull();
    String what = place == null ? "`" + culprit + "`" : "this term";
    throw new Rejection(Report.of("type-mismatch", place, "the rules give " + what + " no type"));
  }

  /** Returns the first part that has no type either, and needs no binder above it. */
  private Term smallestWithoutType(Context context, Term term) {
    return parts(term).stream()
        .limit(MOST_SUSPECTS)
        .filter(part -> term.freeNames().containsAll(part.freeNames()))
        .filter(part -> hasType(context, part) instanceof Prover.Disproved)
        .findFirst()
        .orElse(term);
  }

  /** T-Gen and T-Inst are the checker's own, so it says where they go. */
  private Option<Term> withImplicitNodes(Context context, Term term) {
    return Rejection.caught(() -> state.checker().infer(context, term).term())
        .toOption()
        .filter(
            it ->
                (book.hasBuiltIn("T-Gen")
                        || !has(it, part -> part instanceof Term.TypeLam gen && gen.isInserted()))
                    && (book.hasBuiltIn("T-Inst")
                        || !has(
                            it, part -> part instanceof Term.TypeApp inst && inst.isInserted())));
  }

  private Prover.Answer hasType(Context context, Term term) {
    Encoder encoder = budget.encoder();
    Tree tree = encoder.term(term);
    TreeStore cells = TreeStore.NONE;
    for (Term part : parts(term)) {
      if (part instanceof Term.Loc location && context.typeOf(location).isDefined()) {
        cells = cells.with(location.index(), encoder.type(context.typeOf(location).get()));
      }
    }
    Prover.Answer answer =
        prover(encoder)
            .hasType(scope(context, term.freeNames(), encoder), tree, null, cells, TreeStore.NONE);
    // The search tries neither T-Gen nor T-Inst, and the checker tries no added rule.
    boolean mayNeedBoth =
        encoder.hasMetPolymorphism()
            && book.addsTypes()
            && (book.hasBuiltIn("T-Gen") || book.hasBuiltIn("T-Inst"));
    return answer instanceof Prover.Disproved && mayNeedBoth ? new Prover.Undecided() : answer;
  }

  private Scope scope(Context context, Set<Name<?>> freeNames, Encoder encoder) {
    Scope scope = Scope.EMPTY;
    for (Name<?> name : freeNames) {
      Type bound =
          name.sort() == Type.class
              ? state.globals().boundOf(Name.of(Type.class, name.text()))
              : null;
      scope = bound == null ? scope : scope.with(encoder.atom(name), encoder.type(bound), false);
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

  private Prover prover(Encoder encoder) {
    return new Prover(book, new Definitions(state.globals(), encoder), budget);
  }

  private static boolean has(Term term, Predicate<Term> isWanted) {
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
