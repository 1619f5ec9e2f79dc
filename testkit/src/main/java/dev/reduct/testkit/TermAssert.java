package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.Equivalence;
import dev.reduct.metatheory.Relation;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import org.assertj.core.api.AbstractObjectAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a term. In a typed calculus, those that run the term check it first, and compare
 * results without what the checker inserted. A run has fuel for 1,000,000 steps. No engine follows
 * changed evaluation rules, so for those assert on {@link Calculus#successors}.
 */
public final class TermAssert extends AbstractObjectAssert<TermAssert, Term> {
  private Calculus calculus = Reduct.core();
  private Strategy strategy = Strategy.CALL_BY_VALUE;
  private Limits limits = Limits.DEFAULT.withFuel(1_000_000);

  TermAssert(Term actual) {
    super(actual, TermAssert.class);
  }

  /** Makes the following assertions use another language, or one with definitions. */
  public TermAssert under(Calculus other) {
    calculus = other;
    return this;
  }

  /** Makes the following assertions run by another strategy. */
  public TermAssert withStrategy(Strategy other) {
    strategy = other;
    return this;
  }

  /** Makes the following assertions run within other limits. */
  public TermAssert withLimits(Limits other) {
    limits = other;
    return this;
  }

  /** Verifies alpha-equivalence. A failure shows where the terms differ. */
  @Override
  public TermAssert isEqualTo(@Nullable Object expected) {
    if (actual != null && expected instanceof Term && !actual.equals(expected)) {
      throw failure("%s", Messages.difference(expected, actual));
    }
    return super.isEqualTo(expected);
  }

  /**
   * Verifies that the least type is equivalent to {@code expected}.
   *
   * {@snippet :
   * assertThat(term("pred 1")).hasType(NAT);   // passes
   * assertThat(term("pred 1")).hasType(TOP);   // fails: it is only a supertype
   * }
   */
  public TermAssert hasType(Type expected) {
    Type type = checked().type();
    if (!calculus.equivalent(type, expected)) {
      throw failure("%s has another type%n%s", actual, Messages.difference(expected, type));
    }
    return this;
  }

  /**
   * Verifies that the checker reports an error of this kind.
   *
   * {@snippet :
   * assertThat(term("succ true")).isRejectedWith("type-mismatch");   // passes
   * assertThat(term("succ x")).isRejectedWith("type-mismatch");      // fails: it is unbound
   * }
   */
  public TermAssert isRejectedWith(String kind) {
    isNotNull();
    Either<Diagnostics, Type> result = calculus.typeOf(actual);
    if (result.isRight()) {
      throw failure("expected the error %s, but %s has type %s", kind, actual, result.get());
    }
    if (!result.getLeft().first().kind().equals(kind)) {
      throw failure("expected the error %s, but got:%n%s", kind, result.getLeft().render());
    }
    return this;
  }

  /**
   * Verifies that the term returns this value.
   *
   * {@snippet :
   * assertThat(term("1 + 1")).evaluatesTo(nat(2));   // passes
   * assertThat(term("error")).evaluatesTo(nat(2));   // fails
   * }
   */
  public TermAssert evaluatesTo(Term value) {
    outcome().returns(value);
    return this;
  }

  /**
   * Verifies that the term ends in this exception.
   *
   * {@snippet :
   * assertThat(term("succ (raise 4)")).raises(raise(nat(4)));   // passes
   * assertThat(term("succ (raise 4)")).raises(failure());       // fails
   * }
   */
  public TermAssert raises(Term exception) {
    outcome().raises(exception);
    return this;
  }

  /**
   * Verifies that the term gets stuck.
   *
   * {@snippet :
   * assertThat(term("succ true")).under(Reduct.untyped()).getsStuck();   // passes
   * assertThat(term("succ true")).getsStuck();                           // fails: it is rejected
   * }
   */
  public TermAssert getsStuck() {
    outcome().isStuck();
    return this;
  }

  /**
   * Verifies the first step: the rule that contracts its redex, and the whole term after it.
   *
   * {@snippet :
   * assertThat(term("(lambda x:Nat. x) 1")).stepsTo("E-AppAbs", nat(1));   // passes
   * assertThat(term("pred (pred 2)")).stepsTo("E-PredSucc", nat(0));       // fails: it gives pred 1
   * }
   */
  public TermAssert stepsTo(String rule, Term after) {
    Step step =
        evaluator()
            .steps(runnable())
            .findFirst()
            .orElseThrow(() -> failure("expected a step by %s, but %s takes none", rule, actual));
    if (!step.rule().equals(rule)) {
      throw failure(
          "expected a step by %s, but %s steps by %s to %s",
          rule, actual, step.rule(), step.after());
    }
    for (String difference : Messages.unlessSameAsWritten(after, step.after())) {
      throw failure("%s steps to another term%n%s", actual, difference);
    }
    return this;
  }

  /**
   * Verifies that no input tells the term from {@code other}, as {@link Equivalence#logical} tests.
   *
   * {@snippet :
   * assertThat(term("lambda n:Nat. n + n")).isRelatedTo(term("lambda n:Nat. 2 * n"));   // passes
   * assertThat(term("lambda n:Nat. n + n")).isRelatedTo(term("lambda n:Nat. n * n"));   // fails on 1
   * }
   */
  public TermAssert isRelatedTo(Term other, Relation... hidden) {
    isNotNull();
    Verdict verdict = Equivalence.logical(calculus, actual, other, Trials.DEFAULT, hidden);
    if (verdict instanceof Verdict.Refuted refuted) {
      throw failure("the terms are not related: %s", refuted.explanation());
    }
    return this;
  }

  private OutcomeAssert outcome() {
    OutcomeAssert outcome = new OutcomeAssert(evaluator().evaluate(runnable()));
    return outcome.as(() -> info.hasDescription() ? descriptionText() : actual.toString());
  }

  private Evaluator evaluator() {
    return calculus.evaluator().withStrategy(strategy).withLimits(limits);
  }

  private Term runnable() {
    isNotNull();
    return calculus.isTyped() ? checked().term() : actual;
  }

  private Checked checked() {
    isNotNull();
    return calculus
        .check(actual)
        .getOrElseThrow(errors -> failure("%s is rejected:%n%s", actual, errors.render()));
  }
}
