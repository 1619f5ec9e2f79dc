package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Elaboration;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.typing.Checker;
import dev.reduct.core.typing.Judge;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * Types the commands of a program under changed rules.
 *
 * <p>The built-in checker's answer stands where the rules confirm it and give no smaller type. It
 * keeps the user's abbreviations, and is as general as later commands may need.
 */
final class ChangedJudge implements Judge {
  private final RuleBook book;
  private final Checker checker;
  private final ProofSearch search;

  ChangedJudge(State state, RuleBook book, Limits limits) {
    this.book = book;
    this.checker = state.checker().within(limits);
    this.search = new ProofSearch(state, book, limits);
  }

  @Override
  public Checked check(Context context, Term term, @Nullable Type type) {
    return toRun(term, judge(context, term, type));
  }

  @Override
  public Checker.Unpacked unpack(Context context, Term term, Name<Type> variable) {
    Checked checked = infer(context, term);
    Checker.Unpacked opened = checker.unpack(context, Term.Inert.of(checked.type()), variable);
    return new Checker.Unpacked(checked.term(), opened.bound(), opened.type());
  }

  @Override
  public Derivation derive(Context context, Term term) {
    Checked checked = judge(context, term, null);
    if (!Rejection.caught(() -> checker.infer(context, term)).contains(checked)) {
      return search.derive(context, term, null);
    }
    return book.removesTypes()
        ? search.derive(context, checked.term(), checked.type())
        : checker.derive(context, term);
  }

  @Override
  public boolean isSubtype(Context context, Type s, Type t) {
    return checkerDerives(context, s, t) || (changesTypes() && search.isSubtype(context, s, t));
  }

  @Override
  public Derivation deriveSubtype(Context context, Type s, Type t) {
    return checkerDerives(context, s, t)
        ? checker.deriveSubtype(context, s, t)
        : search.deriveSubtype(context, s, t);
  }

  private Checked judge(Context context, Term term, @Nullable Type wanted) {
    Either<Diagnostics, Checked> usual =
        Rejection.caught(() -> checker.check(context, term, wanted));
    if (usual.isRight() && !changesTypes()) {
      return usual.get();
    }
    // The listed rules type a few more terms than the checker, and a hunt's witness may be one.
    Either<Diagnostics, Checked> found =
        Rejection.caught(() -> search.check(context, term, wanted));
    if (usual.isRight()
        && (!book.removesTypes() || search.confirms(context, usual.get()))
        && !found.exists(it -> isSmaller(context, it.type(), usual.get().type()))) {
      return usual.get();
    }
    if (found.isRight()) {
      return found.get();
    }
    throw new Rejection(usual.isRight() ? first(found) : explained(first(found), first(usual)));
  }

  private Report explained(Report bySearch, Report byChecker) {
    if (!changesTypes()) {
      return byChecker;
    }
    return bySearch.kind().equals("undecided")
        ? bySearch.withLabel(
            byChecker.span().getOrNull(), "without the changes, " + byChecker.message())
        : bySearch;
  }

  private static Report first(Either<Diagnostics, Checked> failure) {
    return (Report) failure.getLeft().first();
  }

  /** A step by the rules would print the inferred annotations as if the user had written them. */
  private Checked toRun(Term written, Checked checked) {
    return book.changesEvaluation() && !ProofSearch.hasImplicitNodes(checked.term())
        ? new Elaboration(written, checked.type(), checked::root)
        : checked;
  }

  private boolean isSmaller(Context context, Type s, Type t) {
    return Rejection.caught(() -> isSubtype(context, s, t) && !isSubtype(context, t, s))
        .contains(true);
  }

  private boolean checkerDerives(Context context, Type s, Type t) {
    return !book.removesTypes() && checker.isSubtype(context, s, t);
  }

  private boolean changesTypes() {
    return book.addsTypes() || book.removesTypes();
  }
}
