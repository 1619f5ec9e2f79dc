package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Elaboration;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.core.scope.Schemes;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.LimitReached;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The type checker for one language and one set of definitions. It is immutable, and cheap to make.
 *
 * <p>Each method throws a {@link Rejection} for a bad program, and leaves no unknown in its result.
 */
public final class Checker implements Judge {
  private static final Duration TIME_FOR_ADVICE = Duration.ofSeconds(2);

  private final Language language;
  private final Globals globals;
  private final Duration timeout;
  private final Runnable whenVeryDeep;

  public Checker(Language language, Globals globals) {
    this(language, globals, Limits.DEFAULT.timeout(), () -> {});
  }

  private Checker(Language language, Globals globals, Duration timeout, Runnable whenVeryDeep) {
    this.language = language;
    this.globals = globals;
    this.timeout = timeout;
    this.whenVeryDeep = whenVeryDeep;
  }

  /** Returns this checker with the time limit of {@code limits} for each call. */
  public Checker within(Limits limits) {
    return new Checker(language, globals, limits.timeout(), whenVeryDeep);
  }

  /** Returns a checker that runs {@code action} when a check is thousands of levels down. */
  public Checker whenVeryDeep(Runnable action) {
    return new Checker(language, globals, timeout, action);
  }

  /**
   * A package that a command opens.
   *
   * @param term the package, to be evaluated
   * @param bound the bound of its type variable
   * @param type the type of its payload
   */
  public record Unpacked(Term term, Type bound, Type type) {}

  /**
   * Decides {@code context |- term ⇐ type}; the result has that very type. Without a type, it
   * decides {@code context |- term ⇒ T}.
   *
   * <p>A recursive definition {@code x : T = t} is {@code fix (lambda x. t)} checked against T. The
   * term may hold type abstractions that are marked as inserted, for the variables that T binds.
   */
  @Override
  public Checked check(Context context, Term term, @Nullable Type type) {
    Goal goal = type == null ? null : new Goal(type, Premise.DEFINITION, term);
    return typing(
        context,
        typer -> {
          Typing typing = typer.whole(Gamma.forChecking(), term, goal, false);
          Resolution resolution = Resolution.atTheEnd();
          Term elaborated = resolution.apply(typing.term());
          Type found = type != null ? type : resolution.apply(typing.type());
          return new Elaboration(elaborated, found, () -> sites(context, term, goal, elaborated));
        });
  }

  /** A term that is only evaluated is shown with a type scheme, even if it is no value. */
  @Override
  public Accepted command(Globals seen, Term term, @Nullable Type declared, boolean defines) {
    if (!language.infersTypes()) {
      try {
        return Judge.super.command(seen, term, declared, defines);
      } catch (Rejection error) {
        throw withOtherLanguage(error, term, declared);
      }
    }
    return typing(
        Context.empty(),
        typer -> {
          Goal goal = declared == null ? null : new Goal(declared, Premise.DEFINITION, term);
          Typing typing = typer.whole(Gamma.forChecking(), term, goal, defines);
          Globals after = typer.reconstruction.globals();
          Resolution resolution = Resolution.atTheEnd();
          Type type = declared != null ? declared : resolution.apply(typing.type());
          typer.relations.budget().requirePrintable(type);
          Type scheme = Schemes.overWrittenNames(type, name -> after.meaningOfWeak(name) == null);
          return new Accepted(resolution.apply(typing.term()), scheme, after);
        });
  }

  /** A file for another of TAPL's checkers names no language, so its error says which it needs. */
  private Rejection withOtherLanguage(Rejection error, Term term, @Nullable Type declared) {
    Report report = error.report();
    if (!language.equals(Language.FULL) || report.isLimit()) {
      return error;
    }
    for (Language other : List.of(Language.EQUIREC, Language.ML)) {
      Checker checker = new Checker(other, globals, TIME_FOR_ADVICE, whenVeryDeep);
      if (Rejection.caught(() -> checker.command(globals, term, declared, false)).isRight()) {
        String note =
            "this command is well typed in `%1$s`: start the file with `// language: %1$s`"
                .formatted(other.name());
        return new Rejection(report.withNote(note));
      }
    }
    return error;
  }

  /** Checks the command {@code {X, x} = term}, where X is {@code variable}. */
  @Override
  public Unpacked unpack(Context context, Term term, Name<Type> variable) {
    return typing(
        context,
        typer -> {
          PolymorphismRules rules = typer.polymorphism;
          Typing typing = rules.inferInstance(Gamma.forChecking(), term);
          Resolution resolution = Resolution.atTheEnd();
          Type.Some some = resolution.apply(rules.existential(term, typing));
          Type payload = some.body().instantiate(Type.Var.of(variable));
          return new Unpacked(resolution.apply(typing.term()), some.bound(), payload);
        });
  }

  /** Returns the derivation of the type that {@link #infer} gives. */
  @Override
  public Derivation derive(Context context, Term term) {
    return typing(
        context,
        typer -> {
          Typing typing = typer.whole(Gamma.forDeriving(), term, null, false);
          return new Derivations(context, typer.relations)
              .of(Objects.requireNonNull(typing.proof()));
        });
  }

  /** Decides {@code s <: t}, and rejects only at a limit. */
  @Override
  public boolean isSubtype(Context context, Type s, Type t) {
    return bounded(() -> relations(context).subtyping().subtype(s, t).holds());
  }

  /** Returns the derivation of {@code s <: t}, or rejects with the part that does not fit. */
  @Override
  public Derivation deriveSubtype(Context context, Type s, Type t) {
    return bounded(
        () ->
            switch (relations(context).derivingSubtyping().subtype(s, t)) {
              case Fit.Holds fit -> Objects.requireNonNull(fit.derivation());
              case Fit.Conflict conflict -> throw TypeErrors.notSubtype(s, t, conflict);
            });
  }

  /** Repeats the check that gave {@code elaborated}, and this time keeps its proof. */
  private Site sites(Context context, Term term, @Nullable Goal goal, Term elaborated) {
    Function<Typer, Site> check =
        typer -> {
          typer.visitEachPlace();
          Proof proof = typer.whole(Gamma.forDeriving(), term, goal, false).proof();
          return new Sites(typer.relations.budget(), typer.infersTypes)
              .of(context, elaborated, Objects.requireNonNull(proof));
        };
    return Rejection.orThrow(() -> typing(context, check));
  }

  private static <T> T bounded(Supplier<T> check) {
    try {
      return worded(check);
    } catch (Fatal fatal) {
      throw fatal.error;
    } catch (LimitReached reached) {
      throw Rejection.stopped("type checking", reached.limit(), null);
    }
  }

  /** Building an error's message inspects types, and so may itself exceed a bound. */
  private static <T> T worded(Supplier<T> check) {
    try {
      return check.get();
    } catch (Rejection rejection) {
      throw new Rejection(rejection.report());
    }
  }

  /**
   * Runs a check, and if that fails, another whose goals reach further. A goal can change what is
   * inserted, so it goes no further than it must.
   */
  private <T> T typing(Context context, Function<Typer, T> check) {
    if (!language.isTyped()) {
      throw TypeErrors.untyped(language);
    }
    Budget budget = budget();
    Function<Boolean, T> attempt =
        far ->
            check.apply(new Typer(language, Relations.of(language, globals, context, budget), far));
    return bounded(
        () -> {
          try {
            return attempt.apply(language.infersTypes());
          } catch (Rejection failure) {
            if (language.infersTypes()) {
              throw failure;
            }
            return attempt.apply(true);
          }
        });
  }

  private Budget budget() {
    return new Budget(timeout, new Depth(whenVeryDeep));
  }

  private Relations relations(Context context) {
    return Relations.of(language, globals, context, budget());
  }
}
