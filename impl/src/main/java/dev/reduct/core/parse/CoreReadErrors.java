package dev.reduct.core.parse;

import static dev.reduct.lex.ReadErrors.quoted;

import dev.reduct.core.Feature;
import dev.reduct.core.scope.Language;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import java.util.List;

/** What only the parser of {@code .f} has to say. */
final class CoreReadErrors {
  private CoreReadErrors() {}

  static Rejection featureOff(Span token, Feature feature, Language language) {
    return lacks(token, quoted(token), feature, language);
  }

  static Rejection recursionOff(Span name, Language language) {
    return lacks(name, "the recursive definition of " + quoted(name), Feature.FIX, language);
  }

  static Rejection typeAbstractionOff(Span name, Language language) {
    String what = "a `lambda` over the type " + quoted(name);
    return lacks(name, what, Feature.POLYMORPHISM, language);
  }

  static Rejection needlessFold(Span word, Language language) {
    String message = "the language `%s` has no %s".formatted(language.name(), quoted(word));
    return new Rejection(
        Report.of("not-in-language", word, message)
            .withHelp("leave it out: here a recursive type equals its unrolling"));
  }

  static Rejection misplacedScheme(Span all) {
    return notInLanguage(
        all, "where types are inferred, `All` may only start the type that a command declares");
  }

  static Rejection noTypes(Span token, Language language) {
    return notInLanguage(token, "the language `" + language.name() + "` has no types");
  }

  static Rejection assumedWithoutType(Span name) {
    String message = "only an untyped language assumes a name without its type";
    String help = "write `" + name.text() + " : T`, or start the file with `// language: untyped`";
    return new Rejection(Report.of("not-in-language", name, message).withHelp(help));
  }

  static Rejection unknownLanguage(Span name) {
    List<String> known = Language.ALL.stream().map(Language::name).toList();
    Report report = Report.of("syntax", name, "there is no language " + quoted(name));
    Report listing = report.withNote("the languages are " + String.join(", ", known));
    return new Rejection(Suggestions.suggesting(listing, name.text(), known));
  }

  static Rejection unknownSign(Span sign) {
    return ReadErrors.syntax(
        sign, quoted(sign) + " is no operator, and nothing binds it as a name");
  }

  static Rejection kind(Span token) {
    return needsKinds(token, "a type variable cannot have a higher kind");
  }

  static Rejection typeOperator(Span token) {
    return needsKinds(
        token, "a type operator must be defined by a command, or be closed and applied");
  }

  private static Rejection needsKinds(Span place, String message) {
    return new Rejection(
        Report.of("unsupported", place, message)
            .withNote("an operator on proper types needs no kinds: `Twin = lambda X. {X, X}`")
            .withHelp("F-omega has kinds: see `reduct languages f-omega`"));
  }

  static Rejection tooFewArguments(Span name, int arity, int given) {
    String message = quoted(name) + " takes " + count(arity, "argument") + ", but has " + given;
    return new Rejection(Report.of("arity", name, message));
  }

  static Rejection unequalClauses(Span name, int patterns, Span first, int expected) {
    String message =
        "this clause has " + count(patterns, "pattern") + ", but the first has " + expected;
    return new Rejection(Report.of("arity", name, message).withLabel(first, "the first clause"));
  }

  static Rejection badSynonymPart(Span part) {
    return ReadErrors.syntax(
        part, "a synonym is made of records, tags, `fold`, `succ`, literals and its parameters");
  }

  static Rejection badSynonymParameters(Span place) {
    return ReadErrors.syntax(place, "a synonym must use each parameter once, in order");
  }

  static Rejection needsParentheses(Span keyword) {
    return ReadErrors.syntax(
        keyword, "an operand that starts with " + quoted(keyword) + " needs parentheses");
  }

  static Rejection noSuchComparison(Span sign) {
    Report report = Report.of("syntax", sign, quoted(sign) + " is no comparison here");
    return new Rejection(report.withNote("the comparisons are `==`, `<` and `<=`"));
  }

  static Rejection expansionTooLarge(Span name) {
    return Sizes.tooLarge(name, "the synonyms of this file expand to too many nodes");
  }

  private static Rejection lacks(Span place, String what, Feature feature, Language language) {
    String need = what + " needs the feature `" + feature + "`";
    return notInLanguage(place, need + ", which the language `" + language.name() + "` lacks");
  }

  private static Rejection notInLanguage(Span place, String message) {
    return new Rejection(Report.of("not-in-language", place, message));
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
