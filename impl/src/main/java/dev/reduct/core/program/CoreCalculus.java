package dev.reduct.core.program;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Codec;
import dev.reduct.core.Context;
import dev.reduct.core.Dialect;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Feature;
import dev.reduct.core.Machine;
import dev.reduct.core.Program;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.CoreEvaluator;
import dev.reduct.core.engine.machine.KMachine;
import dev.reduct.core.internal.codec.Crossing;
import dev.reduct.core.parse.LabtParser;
import dev.reduct.core.parse.LamParser;
import dev.reduct.core.parse.LanguageLine;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import io.vavr.Lazy;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The class behind {@link Calculus}. */
public final class CoreCalculus extends BaseCalculus {
  private final boolean heedsLanguageLine;
  private final Lazy<RuleBook> book = Lazy.of(() -> RuleBook.of(state.language()));

  private CoreCalculus(State state, boolean heedsLanguageLine) {
    super(state);
    this.heedsLanguageLine = heedsLanguageLine;
  }

  /** Returns the full language, unless a program's first line names another. */
  public static Calculus byDefault() {
    return new CoreCalculus(State.initial(Language.FULL), true);
  }

  public static Option<Calculus> named(String name) {
    return Language.named(name).map(CoreCalculus::of);
  }

  public static List<Calculus> all() {
    return Language.ALL.stream().map(CoreCalculus::of).toList();
  }

  public static Calculus of(Language language) {
    return in(State.initial(language));
  }

  static Calculus in(State state) {
    return new CoreCalculus(state, false);
  }

  @Override
  public Either<Diagnostics, Program> parseProgram(
      Dialect dialect, Source source, Resolver resolver) {
    Objects.requireNonNull(resolver);
    return Rejection.caught(() -> read(dialect, source, resolver));
  }

  @Override
  public Either<Diagnostics, Checked> check(Context context, Term term) {
    Lambdas.refuseEscaped(term);
    return Rejection.caught(() -> state.checker().infer(context, term));
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Context context, Term term) {
    Lambdas.refuseEscaped(term);
    return Rejection.caught(() -> state.checker().derive(context, term));
  }

  @Override
  public Either<Diagnostics, Derivation> deriveSubtype(
      Context context, Type subtype, Type supertype) {
    Lambdas.refuseEscaped(subtype);
    Lambdas.refuseEscaped(supertype);
    return Rejection.caught(() -> state.checker().deriveSubtype(context, subtype, supertype));
  }

  @Override
  public boolean equivalent(Type left, Type right) {
    // S-Refl is the first rule that the checker tries.
    return deriveSubtype(left, right).exists(proof -> proof.rule().equals("S-Refl"));
  }

  @Override
  public Evaluator evaluator() {
    return new CoreEvaluator(state.globals(), state.store());
  }

  @Override
  public Machine machine() {
    return new KMachine(state.globals(), state.store());
  }

  @Override
  public <T> Calculus define(String name, Codec<T> codec, T value) {
    State declared = state.withDeclarations(state.declarations().withGlobal(name));
    Term meaning =
        Rejection.caught(() -> declared.parser().term(Source.of(name, name))).getOrNull();
    if (!(meaning instanceof Term.Global global && global.name().equals(name))) {
      throw new IllegalArgumentException(
          "`%s` is no name of a term: start with a small letter, and avoid reserved words"
              .formatted(name));
    }
    requireNoFolds(codec);
    Term term = new Crossing(null, name).encode(codec, value);
    Globals.Definition definition =
        new Globals.Definition(isTyped() ? codec.type() : null, term, null);
    return new CoreCalculus(
        declared.withGlobals(state.globals().define(name, definition)), heedsLanguageLine);
  }

  @Override
  public <T> Either<Diagnostics, T> toJava(Term term, Codec<T> codec, Limits limits) {
    Lambdas.refuseEscaped(term);
    requireNoFolds(codec);
    Either<Diagnostics, Term> runnable =
        Rejection.caught(
            () ->
                isTyped()
                    ? state.checker().within(limits).check(storeTyping(), term, codec.type()).term()
                    : state.globals().resolve(term));
    return runnable.map(it -> Export.of(it, codec, state, limits));
  }

  @Override
  public Calculus restrictTo(Feature... features) {
    Set<Feature> kept = Set.copyOf(List.of(features));
    return in(state.withLanguage(state.language().restrictedTo(kept)));
  }

  @Override
  RuleBook book() {
    return book.get();
  }

  @Override
  public String toString() {
    return name();
  }

  private void requireNoFolds(Codec<?> codec) {
    if (state.language().isEquirecursive()) {
      codec
          .type()
          .rewrite(
              part -> {
                if (part instanceof Type.Rec) {
                  throw new IllegalArgumentException(
                      "the values of a recursive codec hold `fold`, which `equirec` lacks; use `full`");
                }
                return part;
              });
    }
  }

  private Program read(Dialect dialect, Source source, Resolver resolver) {
    if (dialect == Dialect.LABT) {
      return new Script<>(
          dialect,
          state,
          LabtParser.commands(source),
          LabtParser.Entry::span,
          LabtVerbs::execute,
          new LabtReview());
    }
    if (dialect == Dialect.LAM) {
      return new Script<>(
          dialect,
          state,
          LamParser.entries(source, state.lamDefinitions()),
          LamParser.Entry::span,
          LamVerbs::execute,
          Review.none());
    }
    State start =
        heedsLanguageLine
            ? LanguageLine.of(source).map(state::withLanguage).getOrElse(state)
            : state;
    Objects.requireNonNull(dialect);
    return Script.ofTapl(start, source, resolver);
  }
}
