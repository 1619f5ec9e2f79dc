package dev.reduct.core.program;

import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Codec;
import dev.reduct.core.Context;
import dev.reduct.core.Dialect;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Feature;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Machine;
import dev.reduct.core.Program;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.notation.RuleReader;
import dev.reduct.core.rules.notation.RulesFile;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A calculus that searches a {@link RuleBook}, instead of using the built-in checker and stepper.
 */
public final class ChangedCalculus extends BaseCalculus {
  private final RuleBook book;
  private final Calculus base;

  ChangedCalculus(State state, RuleBook book) {
    super(state.withChanged(book));
    this.book = book;
    this.base = CoreCalculus.in(state.withChanged(null));
  }

  public static Either<Diagnostics, InferenceRule> parseRule(Source source) {
    return Rejection.caught(() -> RuleReader.rule(source));
  }

  public static Either<Diagnostics, Calculus> parseRulesFile(Source rulesFile) {
    return Rejection.caught(() -> described(RulesFile.read(rulesFile)));
  }

  /** Returns the rules of one of Reduct's calculi, whether they are changed or not. */
  public static RuleBook bookOf(Calculus calculus) {
    return ((BaseCalculus) calculus).book();
  }

  @Override
  RuleBook book() {
    return book;
  }

  @Override
  public Either<Diagnostics, Program> parseProgram(
      Dialect dialect, Source source, Resolver resolver) {
    Objects.requireNonNull(resolver);
    return Objects.requireNonNull(dialect) == Dialect.TAPL
        ? Rejection.caught(() -> Script.ofTapl(state, source, resolver))
        : unsupported("runs no " + dialect + " programs");
  }

  @Override
  public Either<Diagnostics, Checked> check(Context context, Term term) {
    return isTyped()
        ? searched(search -> search.check(context, term, null))
        : base.check(context, term);
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Context context, Term term) {
    return isTyped()
        ? searched(search -> search.derive(context, term, null))
        : base.derive(context, term);
  }

  @Override
  public Either<Diagnostics, Derivation> deriveSubtype(
      Context context, Type subtype, Type supertype) {
    return searched(search -> search.deriveSubtype(context, subtype, supertype));
  }

  private <T> Either<Diagnostics, T> searched(Function<ProofSearch, T> query) {
    return Rejection.caught(() -> query.apply(new ProofSearch(state, book, Limits.DEFAULT)));
  }

  @Override
  public boolean equivalent(Type left, Type right) {
    return base.equivalent(left, right);
  }

  @Override
  public Evaluator evaluator() {
    requireBuiltInEvaluation();
    return base.evaluator();
  }

  @Override
  public Machine machine() {
    requireBuiltInEvaluation();
    return base.machine();
  }

  @Override
  public <T> Calculus define(String name, Codec<T> codec, T value) {
    return new ChangedCalculus(((CoreCalculus) base.define(name, codec, value)).state, book);
  }

  @Override
  public <T> Either<Diagnostics, T> toJava(Term term, Codec<T> codec, Limits limits) {
    return unsupported("cannot promise Java a value of the right type");
  }

  @Override
  public Calculus restrictTo(Feature... features) {
    State smaller = ((CoreCalculus) base.restrictTo(features)).state;
    return new ChangedCalculus(smaller, Rejection.orThrow(() -> book.in(smaller.language())));
  }

  @Override
  public String toString() {
    List<String> changed = book.changes().stream().map(InferenceRule::name).distinct().toList();
    return changed.isEmpty() ? name() : name() + ", changed in " + String.join(", ", changed);
  }

  private static Calculus described(RulesFile file) {
    RuleBook book = RuleBook.of(file.language());
    book.requireChangeable(null);
    ErrorLog errors = new ErrorLog();
    for (RulesFile.Change change : file.changes()) {
      RuleBook before = book;
      book = errors.attempt(() -> changed(before, change), () -> before);
    }
    errors.rejectIfAny();
    return new ChangedCalculus(State.initial(file.language()), book);
  }

  private static RuleBook changed(RuleBook book, RulesFile.Change change) {
    return switch (change) {
      case RulesFile.Add it -> book.with(it.rule());
      case RulesFile.Replace it -> book.replacing(it.rule());
      case RulesFile.Remove it -> book.without(it.name(), it.place());
    };
  }

  private void requireBuiltInEvaluation() {
    if (book.changesEvaluation()) {
      throw new UnsupportedOperationException(
          "no engine follows changed evaluation rules; use successors or explore");
    }
  }

  private static <T> Either<Diagnostics, T> unsupported(String lack) {
    return Either.left(
        Diagnostics.of(Report.of("unsupported", null, "a calculus with changed rules " + lack)));
  }
}
