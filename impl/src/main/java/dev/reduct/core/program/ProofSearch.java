package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Elaboration;
import dev.reduct.core.rules.compile.Cells;
import dev.reduct.core.rules.compile.Entry;
import dev.reduct.core.rules.compile.Query;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.typing.Checker;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.rules.Finding;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers questions about types by a book of rules. A failure is a {@link Rejection}. */
final class ProofSearch {
  private record Typed(Term term, Typer.Proved proof) {}

  private final State state;
  private final RuleBook book;
  private final Meter clock;

  /** Of the limits, it heeds the time. */
  ProofSearch(State state, RuleBook book, Limits limits) {
    this.state = state;
    this.book = book;
    this.clock = new Meter(limits);
  }

  /** Finds a type for {@code term}, or shows that it has the {@code wanted} one. */
  Checked check(Context context, Term term, @Nullable Type wanted) {
    Typed typed = typed(context, term, wanted);
    return new Elaboration(
        typed.term,
        wanted == null ? new Decoder().type(typed.proof.type()) : wanted,
        ProofSearch::noSites);
  }

  private static Site noSites() {
    throw new UnsupportedOperationException(
        "the premises of a changed rule need not be about the parts of its term; use derive");
  }

  Derivation derive(Context context, Term term, @Nullable Type wanted) {
    return timed(typed(context, term, wanted).proof.derivation());
  }

  /** Tells whether the rules derive what the built-in checker has found. */
  boolean confirms(Context context, Checked checked) {
    return allowsInsertions(checked.term())
        && hasType(book, context, checked.term(), checked.type()) instanceof Finding.Found<?>;
  }

  /** Rejects only if the search cannot decide. */
  boolean isSubtype(Context context, Type subtype, Type supertype) {
    return subtyping(context, subtype, supertype).isDefined();
  }

  Derivation deriveSubtype(Context context, Type subtype, Type supertype) {
    String goal = "`%s <: %s`".formatted(subtype, supertype);
    return subtyping(context, subtype, supertype)
        .map(it -> timed(it.derivation()))
        .getOrElseThrow(
            () ->
                new Rejection(Report.of("type-mismatch", null, "the rules do not derive " + goal)));
  }

  private Option<Typer.Proved> subtyping(Context context, Type subtype, Type supertype) {
    Query query = Query.of(state.globals(), clock);
    Encoder encoder = query.encoder();
    Node scope = scope(context, encoder);
    return switch (timed(
        () ->
            new Typer(book, query)
                .isSubtype(scope, encoder.type(subtype), encoder.type(supertype)))) {
      case Finding.Found<Typer.Proved> it -> Option.some(it.answer());
      case Finding.Refuted<Typer.Proved> it -> Option.none();
      case Finding.Undecided<Typer.Proved> it ->
          throw undecided(null, "`%s <: %s`".formatted(subtype, supertype));
    };
  }

  private Typed typed(Context context, Term written, @Nullable Type wanted) {
    Term term = state.globals().resolve(written);
    Finding<Typer.Proved> answer = hasType(book, context, term, wanted);
    if (answer instanceof Finding.Found<Typer.Proved> proof) {
      return new Typed(term, proof.answer());
    }
    for (Term explicit : withImplicitNodes(context, term, wanted)) {
      Finding<Typer.Proved> again = hasType(book, context, explicit, wanted);
      if (again instanceof Finding.Found<Typer.Proved> proof) {
        return new Typed(explicit, proof.answer());
      }
      answer = again instanceof Finding.Undecided<?> ? again : answer;
    }
    if (answer instanceof Finding.Undecided<?>) {
      throw undecided(term.span().getOrNull(), "a type for this term");
    }
    Refusal.Oracle oracle = (rules, scope, part) -> hasType(rules, scope, part, null);
    throw new Rejection(new Refusal(book, oracle).of(context, term, wanted));
  }

  /** T-Gen and T-Inst are the checker's own, so it says where they go. */
  private Option<Term> withImplicitNodes(Context context, Term term, @Nullable Type wanted) {
    Checker checker = state.checker().within(clock.withTimeLeft());
    return Rejection.caught(() -> checker.check(context, term, wanted))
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

  private Finding<Typer.Proved> hasType(
      RuleBook rules, Context context, Term term, @Nullable Type wanted) {
    Query query = Query.of(state.globals(), clock);
    Encoder encoder = query.encoder();
    Node tree = encoder.term(term);
    Cells cells =
        io.vavr.collection.List.ofAll(parts(term))
            .foldLeft(
                Cells.NONE,
                (known, part) ->
                    part instanceof Term.Loc location
                        ? context
                            .typeOf(location)
                            .fold(() -> known, it -> known.with(location.index(), encoder.type(it)))
                        : known);
    Node type = wanted == null ? null : encoder.type(wanted);
    Node scope = scope(context, encoder);
    Finding<Typer.Proved> answer =
        timed(() -> new Typer(rules, query).hasType(scope, tree, type, cells, Cells.NONE));
    // The search tries neither T-Gen nor T-Inst, and the checker tries no added rule.
    boolean mayNeedBoth =
        encoder.hasMetPolymorphism()
            && book.addsTypes()
            && (book.hasBuiltIn("T-Gen") || book.hasBuiltIn("T-Inst"));
    return answer instanceof Finding.Refuted<?> && mayNeedBoth
        ? new Finding.Undecided<>(null)
        : answer;
  }

  private <T> T timed(Supplier<T> search) {
    try {
      clock.poll();
      return search.get();
    } catch (LimitReached reached) {
      throw Rejection.stopped("type checking", reached.limit(), null);
    }
  }

  private Node scope(Context context, Encoder encoder) {
    Node scope = Entry.NONE;
    // A term may reach a declared variable only through a definition's type, or another's bound.
    for (Map.Entry<Name<Type>, Type> bound : state.globals().bounds().entrySet()) {
      scope =
          Entry.TYPE_VARIABLE.add(
              encoder.variable(bound.getKey()), encoder.type(bound.getValue()), scope);
    }
    for (Context.Entry entry : context.entries()) {
      Node name = encoder.variable(entry.name());
      scope =
          switch (entry) {
            case Context.TermVariable it ->
                (it.isCode() ? Entry.CODE : Entry.VARIABLE)
                    .add(name, encoder.type(it.type()), scope);
            case Context.TypeVariable it ->
                Entry.TYPE_VARIABLE.add(name, encoder.type(it.bound()), scope);
          };
    }
    return scope;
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
