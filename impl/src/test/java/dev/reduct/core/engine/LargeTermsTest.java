package dev.reduct.core.engine;

import static dev.reduct.core.engine.Runs.engines;
import static dev.reduct.core.engine.Runs.evaluator;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Engine;
import dev.reduct.core.Field;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Strategies;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No shape of term overflows the stack, or makes a step cost the size of the term. */
class LargeTermsTest {
  private static final int SIZE = Boolean.getBoolean("reduct.slow") ? 30_000 : 8_000;
  private static final Term IDENTITY = term("lambda x. x");
  private static final Term ZERO = term("0");

  @Test
  void applicationsNestToTheLeftAndToTheRight() {
    evaluates(nested(IDENTITY, t -> t.apply(IDENTITY)), IDENTITY);
    evaluates(nested(ZERO, t -> IDENTITY.apply(t)), ZERO);
  }

  @Test
  void letsNest() {
    Term lets = term("let x = 0 in " + "let x = succ x in ".repeat(SIZE) + "x");

    // Innermost first, each step copies all the successors so far.
    Runs.deepStrategies().stream()
        .filter(it -> it != Strategy.APPLICATIVE)
        .forEach(it -> evaluates(it, lets, Term.NatLit.of(SIZE)));
  }

  @Test
  void recordsAreDeepOrWide() {
    String tuple = "{" + "pred 1, ".repeat(SIZE) + "0}";

    evaluates(term(tuple), term(tuple.replace("pred 1", "0")));
    evaluates(nested(term("pred 1"), LargeTermsTest::boxed), nested(ZERO, LargeTermsTest::boxed));
  }

  @Test
  void patternsNest() {
    String open = "{".repeat(SIZE);
    String close = "}".repeat(SIZE);

    evaluates(
        term("case " + open + "pred 2" + close + " of " + open + "succ n" + close + " ==> n"),
        ZERO);
  }

  @Test
  void strongStrategiesWalkLongSpinesAndManyBinders() {
    String binders = "lambda f. ".repeat(SIZE);
    Term program = term(binders + "f" + " (pred 1)".repeat(SIZE));

    Term normal = term(binders + "f" + " 0".repeat(SIZE));

    Runs.deepStrategies().stream()
        .filter(Strategies::isStrong)
        .forEach(it -> evaluates(it, program, normal));
  }

  private static Term boxed(Term term) {
    return Term.Rcd.of(List.of(new Field<>("a", term)));
  }

  private static Term nested(Term innermost, UnaryOperator<Term> wrap) {
    return Stream.iterate(innermost, wrap).skip(SIZE).findFirst().orElseThrow();
  }

  private static void evaluates(Term program, Term value) {
    Runs.deepStrategies().forEach(strategy -> evaluates(strategy, program, value));
  }

  private static void evaluates(Strategy strategy, Term program, Term value) {
    for (Engine engine : engines(strategy)) {
      Outcome outcome = evaluator(strategy).withEngine(engine).evaluate(program);

      // A failure must not print the terms.
      boolean isRight = outcome instanceof Outcome.Returned it && it.value().equals(value);
      assertThat(isRight).as("%s by %s", engine, strategy).isTrue();
    }
  }
}
