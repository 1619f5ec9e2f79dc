package dev.reduct.testkit;

import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractObjectAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a term or a judgment of a defined language. Phrases are compared up to bound names,
 * and an expected one may be given as text. A term is run without checking its type, with fuel for
 * 1,000,000 steps. A search that gives up fails every assertion.
 */
public final class PhraseAssert extends AbstractObjectAssert<PhraseAssert, Phrase> {
  private @Nullable Language language;
  private Limits limits = Limits.DEFAULT.withFuel(1_000_000);

  PhraseAssert(Phrase actual) {
    super(actual, PhraseAssert.class);
  }

  /** Makes the following assertions use the same definition with other meanings from Java. */
  public PhraseAssert under(Language other) {
    language = other;
    return this;
  }

  /** Makes the following assertions search and run within other limits. */
  public PhraseAssert withLimits(Limits other) {
    limits = other;
    return this;
  }

  /** Verifies alpha-equivalence. A failure shows both phrases. */
  @Override
  public PhraseAssert isEqualTo(@Nullable Object expected) {
    if (actual != null && expected instanceof Phrase phrase && !actual.equals(phrase)) {
      throw failure("%s", difference(phrase, actual));
    }
    return super.isEqualTo(expected);
  }

  /**
   * Verifies the type that {@link Language#typeOf} gives.
   *
   * {@snippet :
   * assertThat(orThrow(pcf.parse("iszero 0"))).hasType("Bool");   // passes
   * assertThat(orThrow(pcf.parse("iszero 0"))).hasType("Nat");    // fails
   * }
   */
  public PhraseAssert hasType(String expected) {
    Phrase type = type();
    return same(parsed(expected, type), type, "has another type");
  }

  /** Does the same with a phrase. */
  public PhraseAssert hasType(Phrase expected) {
    return same(expected, type(), "has another type");
  }

  /**
   * Verifies that a term has no type, or a judgment no derivation, and that this rule is blamed.
   *
   * {@snippet :
   * assertThat(orThrow(pcf.parse("succ true"))).isRejectedByRule("T_Succ");   // passes
   * assertThat(orThrow(pcf.parse("succ x"))).isRejectedByRule("T_Succ");      // fails: it is T_Var
   * }
   */
  public PhraseAssert isRejectedByRule(String rule) {
    Diagnostic error = rejection("no-derivation");
    if (!error.rule().exists(it -> it.equals(rule) || it.startsWith(rule + ","))) {
      throw failure("expected %s to fail, but got:%n%s", rule, error.render());
    }
    return this;
  }

  /** Verifies that looking for a derivation ends in an error of this kind. */
  public PhraseAssert isRejectedWith(String kind) {
    rejection(kind);
    return this;
  }

  /** Verifies that the rules give the term no type, whichever is to blame. */
  public PhraseAssert isIllTyped() {
    return isRejectedWith("no-derivation");
  }

  /**
   * Verifies that the run ends in this value.
   *
   * {@snippet :
   * assertThat(orThrow(pcf.parse("pred 2"))).evaluatesTo("1");      // passes
   * assertThat(orThrow(pcf.parse("pred true"))).evaluatesTo("1");   // fails: it is stuck
   * }
   */
  public PhraseAssert evaluatesTo(String value) {
    Phrase result = value();
    return same(parsed(value, result), result, "has another value");
  }

  /** Does the same with a phrase. */
  public PhraseAssert evaluatesTo(Phrase value) {
    return same(value, value(), "has another value");
  }

  /** Verifies that the run ends in a state that is no value, and to which no rule applies. */
  public PhraseAssert getsStuck() {
    Evaluation run = language().evaluate(actual);
    if (!run.problem().exists(it -> it.kind().equals("stuck"))) {
      String ending = run.problem().fold(() -> "its value is " + run, it -> "got:\n" + it.render());
      throw failure("expected %s to get stuck, but %s", actual, ending);
    }
    return this;
  }

  /**
   * Verifies that one of the possible steps has this innermost rule, and this whole state after it.
   *
   * {@snippet :
   * assertThat(orThrow(pcf.parse("pred (pred 2)"))).stepsTo("E_Pred", "pred 1");   // passes
   * assertThat(orThrow(pcf.parse("pred (pred 2)"))).stepsTo("E_Pred", "0");        // fails
   * }
   */
  public PhraseAssert stepsTo(String rule, String after) {
    isNotNull();
    return stepsTo(rule, parsed(after, actual));
  }

  /** Does the same with a phrase. */
  public PhraseAssert stepsTo(String rule, Phrase after) {
    List<Transition<Phrase>> steps = answer(language().successors(actual));
    if (!steps.contains(new Transition<>(rule, after))) {
      String taken =
          steps.stream()
              .map(it -> "\n  by " + it.rule() + " to " + it.target())
              .collect(Collectors.joining());
      throw failure(
          "expected a step%n  by %s to %s%nbut %s %s",
          rule, after, actual, steps.isEmpty() ? "takes none" : "steps" + taken);
    }
    return this;
  }

  /**
   * Verifies that a judgment has a derivation.
   *
   * {@snippet :
   * assertThat(orThrow(pcf.parse("empty |- 0 : ?T"))).holds();     // passes
   * assertThat(orThrow(pcf.parse("empty |- 0 : Bool"))).holds();   // fails, and says why
   * }
   */
  public PhraseAssert holds() {
    Solution solution = answer(language().solve(actual));
    if (!solution.holds()) {
      String reason = language().derive(actual).fold(Diagnostics::render, it -> "");
      throw failure("expected %s to hold, but the answer is %s:%n%s", actual, solution, reason);
    }
    return this;
  }

  /** Verifies that every derivation of a judgment is ruled out. */
  public PhraseAssert isRefuted() {
    Solution solution = answer(language().solve(actual));
    if (!solution.isRefuted()) {
      String found =
          solution.holds()
              ? language().derive(actual).fold(it -> "it holds", it -> "it holds:\n" + it.toText())
              : "the search gave up, so it may hold";
      throw failure("expected %s to be refuted, but %s", actual, found);
    }
    return this;
  }

  private Diagnostic rejection(String kind) {
    Language rules = language();
    Either<Diagnostics, String> result =
        actual.isJudgment()
            ? rules.derive(actual).map(it -> "holds:\n" + it.toText())
            : rules.typeOf(actual).map(it -> "has type " + it);
    if (result.isRight()) {
      throw failure("expected the error %s, but %s %s", kind, actual, result.get());
    }
    if (!result.getLeft().first().kind().equals(kind)) {
      throw failure("expected the error %s, but got:%n%s", kind, result.getLeft().render());
    }
    return result.getLeft().first();
  }

  private Phrase type() {
    return answer(language().typeOf(actual));
  }

  private Phrase value() {
    Evaluation run = language().evaluate(actual);
    for (Diagnostic problem : run.problem()) {
      throw failure("%s has no value:%n%s", actual, problem.render());
    }
    return run.value();
  }

  private <T> T answer(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(errors -> failure("%s is rejected:%n%s", actual, errors.render()));
  }

  /** The text is read in the sort that is wanted, as `unit` may be both a term and a type. */
  private Phrase parsed(String text, Phrase like) {
    Language own = like.language();
    Either<Diagnostics, Phrase> ofSort =
        own.sorts().contains(like.sort()) ? own.parse(like.sort(), text) : own.parse(text);
    return ofSort
        .orElse(() -> own.parse(text))
        .getOrElseThrow(
            () -> failure("the expected phrase does not parse:%n%s", ofSort.getLeft().render()));
  }

  private PhraseAssert same(Phrase expected, Phrase found, String fault) {
    if (!found.equals(expected)) {
      throw failure("%s %s%n%s", actual, fault, difference(expected, found));
    }
    return this;
  }

  private Language language() {
    isNotNull();
    return (language == null ? actual.language() : language).withLimits(limits);
  }

  private static String difference(Phrase expected, Phrase found) {
    String both = "expected:%n  %s%nbut was:%n  %s".formatted(expected, found);
    return expected.toString().equals(found.toString())
        ? both
            + "\nthey differ in a sort or a fresh variable, or are of two readings of a definition"
        : both;
  }
}
