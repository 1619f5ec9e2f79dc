package dev.reduct.measure;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Term;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.source.DiagnosticException;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries terms into a defined language and back, by the names of its productions. */
final class Translation {
  private final Language language;
  private final Depth depth = new Depth();

  /** The spelling of each variable in the language, and the reverse. */
  private final Map<Name<Term>, String> spellings = new HashMap<>();

  private final Map<Phrase, Name<Term>> names = new HashMap<>();

  /** A run ignores types, so any will do for a lambda that must have one. */
  private final Option<Phrase> anyType;

  Translation(Language language) {
    this.language = language;
    this.anyType =
        io.vavr.collection.List.of("Bool", "Nat", "Unit", "Top")
            .filter(it -> language.sorts().contains("T"))
            .flatMap(it -> language.parse("T", it))
            .headOption();
  }

  Phrase toPhrase(Term term) {
    Guard.poll();
    return depth.descend(
        () ->
            switch (term) {
              case Term.Var it -> variable(it.name());
              case Term.Lam it -> lambda(it.body().open());
              case Term.App it -> build("t_app", toPhrase(it.function()), toPhrase(it.argument()));
              case Term.Let it -> build("t_app", lambda(it.body().open()), toPhrase(it.subject()));
              case Term.BoolLit it -> build("t_" + it.value());
              case Term.If it ->
                  build(
                      "t_if",
                      toPhrase(it.condition()),
                      toPhrase(it.thenBranch()),
                      toPhrase(it.elseBranch()));
              case Term.Ascribe it -> toPhrase(it.subject());
              default ->
                  throw unsupported(
                      "a defined machine takes functions, `let` and booleans, but not `%s`"
                          .formatted(Referee.brief(term)));
            });
  }

  /** Returns the term that a run ended in: {@code unload} of its state, if that is defined. */
  Term readBack(Evaluation end) {
    Option<Phrase> unloaded = attempt("t_unload", end.state());
    if (unloaded.isEmpty()) {
      return toTerm(end.value());
    }
    Phrase hole =
        language
            .parse("(x x) = ?t")
            .getOrElseThrow(() -> unsupported("`unload` needs the formula `t = t'`"))
            .parts()
            .getLast();
    Solution solution = orThrow(language.solve(build("formula_equal", unloaded.get(), hole)));
    if (!solution.holds()) {
      throw unsupported("`unload` gives no term for the last state");
    }
    return toTerm(Objects.requireNonNull(solution.holes().get("t")));
  }

  private Term toTerm(Phrase phrase) {
    Guard.poll();
    List<Phrase> parts = phrase.parts();
    return depth.descend(
        () ->
            switch (phrase.form().getOrElse("")) {
              case "t_var" -> Term.Var.of(nameOf(parts.getFirst()));
              case "" -> Term.Var.of(nameOf(phrase));
              case "t_lam" ->
                  Term.Lam.of(
                      Option.none(),
                      Term.SYNTAX.close(nameOf(parts.getFirst()), toTerm(parts.getLast())));
              case "t_app" -> toTerm(parts.getFirst()).apply(toTerm(parts.getLast()));
              case "t_true" -> Term.BoolLit.of(true);
              case "t_false" -> Term.BoolLit.of(false);
              case "t_if" ->
                  Term.If.of(toTerm(parts.get(0)), toTerm(parts.get(1)), toTerm(parts.get(2)));
              default ->
                  throw unsupported(
                      "its result has `%s`, which is no term of the core"
                          .formatted(phrase.form().get()));
            });
  }

  private Name<Term> nameOf(Phrase variable) {
    return names.computeIfAbsent(variable, it -> Name.fresh(Term.class, "x"));
  }

  private Phrase variable(Name<Term> name) {
    Phrase variable = build("t_var", spelling(name));
    names.put(variable.parts().isEmpty() ? variable : variable.parts().getFirst(), name);
    return variable;
  }

  private String spelling(Name<Term> name) {
    return spellings.computeIfAbsent(name, it -> "x" + spellings.size());
  }

  private Phrase lambda(Opened<Term, Term> function) {
    String parameter = spelling(function.name());
    Phrase body = toPhrase(function.body());
    return anyType
        .flatMap(type -> attempt("t_lam", parameter, type, body))
        .getOrElse(() -> build("t_lam", parameter, body));
  }

  private Phrase build(String production, Object... parts) {
    return attempt(production, parts)
        .getOrElseThrow(
            () ->
                unsupported(
                    "%s has no production `%s` of %d parts"
                        .formatted(language.name(), production, parts.length)));
  }

  private Option<Phrase> attempt(String production, Object... parts) {
    try {
      return Option.some(language.form(production).of(parts));
    } catch (IllegalArgumentException misfit) {
      return Option.none();
    }
  }

  private static DiagnosticException unsupported(String message) {
    return Guard.failure("unsupported", message);
  }
}
