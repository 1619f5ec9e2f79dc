package dev.reduct.core.engine.step;

import static dev.reduct.core.Strategy.CALL_BY_NAME;
import static dev.reduct.core.Strategy.CALL_BY_NEED;
import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.engine.Runs.evaluator;
import static dev.reduct.core.engine.Runs.substitutingEngines;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.ArbitraryTerms;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmallStepTest {
  @Test
  void exceptionClimbsOneFormAStep() {
    assertThat(
            trace(
                CALL_BY_VALUE, "try (lambda n. n) (succ (raise (pred 5))) with lambda code. code"))
        .containsExactly(
            "E-Try E-App2 E-Succ E-Raise E-PredSucc",
            "E-Try E-App2 E-SuccRaise",
            "E-Try E-AppRaise2",
            "E-TryRaise",
            "E-AppAbs");
    assertThat(trace(CALL_BY_VALUE, "try {1, error 2} with lambda n. n"))
        .containsExactly("E-Try E-Rcd E-AppErr1", "E-Try E-RcdErr", "E-TryErr");
  }

  @Test
  void lazyCaseLooksOnlyWhereItMust() {
    assertThat(trace(CALL_BY_NAME, "case {pred 1, error} of {succ n, _} ==> n | {0, _} ==> 7"))
        .containsExactly("E-Case E-Rcd E-PredSucc", "E-CaseMatch");
  }

  @Test
  void stepKnowsItsRedexAndItsStore() {
    Step step = evaluator(CALL_BY_VALUE).steps(term("{0, 1 + !(ref 2)}")).findFirst().orElseThrow();

    assertThat(step.rule()).isEqualTo("E-RefV");
    assertThat(step.congruences()).containsExactly("E-Rcd", "E-Prim2", "E-Deref");
    assertThat(step.path()).containsExactly(1, 1, 0);
    assertThat(step.redex()).isEqualTo(term("ref 2"));
    assertThat(step.contractum()).isEqualTo(Term.Loc.of(0));
    assertThat(step.after()).hasToString("{0, 1 + !<loc #0>}");
    assertThat(step.store()).hasToString("#0 = 2");
  }

  @Test
  void stepByNeedShowsInEveryCopy() {
    Stream<Step> steps = evaluator(CALL_BY_NEED).steps(term("let x = pred (pred 3) in x + x"));

    assertThat(steps.map(step -> step.after().toString()))
        .containsExactly("pred (pred 3) + pred (pred 3)", "pred 2 + pred 2", "1 + 1", "2");
  }

  @Test
  void fuelAllowsExactlySoManySteps() {
    Evaluator evaluator = evaluator(CALL_BY_VALUE).withLimits(Limits.DEFAULT.withFuel(3));

    assertThat(evaluator.steps(term("(lambda w. w w) (lambda w. w w)"))).hasSize(3);
    for (Engine engine : substitutingEngines(CALL_BY_VALUE)) {
      Evaluator bounded = evaluator.withEngine(engine);
      assertThat(bounded.evaluate(term("pred (pred (pred 5))")))
          .isInstanceOf(Outcome.Returned.class);
      assertThat(bounded.evaluate(term("pred (pred (pred (pred 5)))")))
          .isInstanceOf(Outcome.Stopped.class);
    }
  }

  @Test
  void resumingFindsTheRedexThatASearchFromTheRootFinds() {
    for (Strategy strategy : List.of(CALL_BY_VALUE, CALL_BY_NAME)) {
      ArbitraryTerms.stream(2, 2_000)
          .forEach(term -> checkAgainstRestarts(evaluator(strategy), term));
    }
  }

  @Test
  void eachStepStartsWhereTheLastOneEnded() {
    for (Strategy strategy : Strategy.all()) {
      for (Term term : ArbitraryTerms.stream(3, 1_000).toList()) {
        Term current = term;
        for (Step step : evaluator(strategy).steps(term).limit(20).toList()) {
          assertThat(step.before()).as("%s by %s", term, strategy).isEqualTo(current);
          current = step.after();
        }
      }
    }
  }

  private static void checkAgainstRestarts(Evaluator evaluator, Term term) {
    Store store = Store.empty();
    for (Step step : evaluator.steps(term).limit(20).toList()) {
      Step restarted = evaluator.withStore(store).steps(step.before()).findFirst().orElseThrow();

      assertThat(restarted.toString()).as("%s", term).isEqualTo(step.toString());
      store = step.store();
    }
  }

  private static List<String> trace(Strategy strategy, String program) {
    return evaluator(strategy).steps(term(program)).map(SmallStepTest::rules).toList();
  }

  private static String rules(Step step) {
    return Stream.concat(step.congruences().stream(), Stream.of(step.rule()))
        .collect(Collectors.joining(" "));
  }
}
