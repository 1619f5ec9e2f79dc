package dev.reduct.core.engine;

import static dev.reduct.core.Strategy.CALL_BY_NAME;
import static dev.reduct.core.Strategy.CALL_BY_NEED;
import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.Strategy.NORMAL_ORDER;
import static dev.reduct.core.engine.Runs.engines;
import static dev.reduct.core.engine.Runs.evaluator;
import static dev.reduct.core.engine.Runs.substitutingEngines;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Facts of the dynamics, which every engine must show. */
class EnginesTest {
  private static final String TICK =
      "let c = ref 0 in let tick = lambda _. (c := succ (!c); !c) in ";
  private static final String OMEGA = "(lambda w. w w) (lambda w. w w)";

  @Test
  void projectionEvaluatesEveryFieldFirst() {
    returns(CALL_BY_VALUE, "let c = ref 0 in let n = {a = (c := 5), b = 1}.b in !c", "5");
  }

  @Test
  void operandsAreEvaluatedFromLeftToRight() {
    returns(CALL_BY_VALUE, TICK + "{tick unit, tick unit * 10 + tick unit}", "{1, 23}");
  }

  @Test
  void numbersDoNotOverflow() {
    returns(CALL_BY_VALUE, "9223372036854775807 + 1", "9223372036854775808");
    returns(CALL_BY_VALUE, "4294967296 * 4294967296 / 4294967296", "4294967296");
    returns(CALL_BY_VALUE, "3037000500 * 3037000500", "9223372037000250000");
  }

  @Test
  void operatorsAreTotal() {
    returns(
        CALL_BY_VALUE,
        "{2 - 5, 7 / 0, 7 % 0, false && error, true || error}",
        "{0, 0, 7, false, true}");
  }

  @Test
  void tryWithLetsErrorPass() {
    returns(CALL_BY_VALUE, "try (try error with lambda n. 1) catch 2", "2");
  }

  @Test
  void stuckTermIsWholeAndAsFarAsItGot() {
    Outcome stuck = new Outcomes.Stuck(term("{1, succ true, pred 3}"), Heap.EMPTY);

    assertOutcome(CALL_BY_VALUE, "{pred 2, succ (iszero 0), pred 3}", stuck);
  }

  @Test
  void lazyStrategiesSkipAnUnusedArgument() {
    for (Strategy strategy : List.of(CALL_BY_NAME, CALL_BY_NEED, NORMAL_ORDER)) {
      returns(strategy, "(lambda x. 0) (" + OMEGA + ")", "0");
      returns(strategy, "case {succ (" + OMEGA + "), 1} of {0, _} ==> 0 | {_, n} ==> n", "1");
    }
  }

  @Test
  void needSharesArgumentsAndThePartsOfData() {
    returns(CALL_BY_NEED, TICK + "(lambda x. x + x) (tick unit)", "2");
    returns(CALL_BY_NEED, TICK + "let p = {tick unit, error} in p.1 + p.1", "2");
  }

  @Test
  void needDoesNotShareThePartsOfALazyPair() {
    returns(CALL_BY_NEED, TICK + "let p = {|tick unit, error|} in p.l + p.l", "3");
  }

  @Test
  void sharedTermThatRaisedStaysThatException() {
    String twice = "let x = raise (tick unit) in {try x with lambda n. n, try x with lambda n. n}";

    returns(CALL_BY_NEED, TICK + twice, "{1, 1}");
  }

  @Test
  void sharedRecordOutlivesAPartThatRaised() {
    returns(CALL_BY_NEED, "let p = {pred 2, error} in try (ref p; 0) catch p.1", "1");
  }

  @Test
  void sharedTermPrintsAsFarAsItWasEvaluated() {
    returns(
        CALL_BY_NEED,
        "let x = pred 2 in let y = pred 5 in {x, lambda _. x + y}",
        "{1, lambda _. 1 + pred 5}");
  }

  @Test
  void sharedTermThatHoldsItselfPrintsAsAFixedPoint() {
    String cells = "let p = ref 0 in let q = ref 0 in let f = !p in let g = !q in ";
    String mutual = "(p := (lambda _. g); q := (lambda _. {f, g}); {f unit, f})";
    String f = "fix lambda f. lambda _. fix lambda g. lambda _. {f, g}";
    String g = "fix lambda g. lambda _. {" + f + ", g}";

    returns(
        CALL_BY_NEED,
        cells + "(p := (lambda u. f u); f)",
        "lambda u. (fix lambda f. lambda u. f u) u");
    returns(CALL_BY_NEED, cells + mutual, "{lambda _. {%s, %s}, lambda _. %s}".formatted(f, g, g));
  }

  @Test
  void normalOrderReducesUnderBindersButNotInQuotations() {
    returns(
        NORMAL_ORDER,
        "lambda f. {f (pred 2), box (pred 2), fix lambda g. g (1 + 1)}",
        "lambda f. {f 1, box (pred 2), fix lambda g. g 2}");
    returns(
        NORMAL_ORDER,
        "lambda p. let {X, x} = p in case x of {a, b} ==> (lambda y:X. y) a",
        "lambda p. let {X, x} = p in case x of {a, b} ==> a");
  }

  @Test
  void finalStoreDropsLateCellsThatNothingReaches() {
    Term program =
        term("let _ = (rec 1500 of 0 ==> 0 | succ n with r ==> !(ref r)) in ref (ref 7)");

    for (Engine engine : engines(CALL_BY_VALUE)) {
      Outcome outcome = evaluator(CALL_BY_VALUE).withEngine(engine).evaluate(program);
      Store store = ((Outcome.Returned) outcome).store();

      assertThat(store.size()).as("%s", engine).isEqualTo(Job.CELLS_ALWAYS_KEPT + 2);
      assertThat(store.get(Term.Loc.of(1500)).get()).isEqualTo(term("7"));
    }
  }

  @Test
  void runGoesOnFromAnEarlierStore() {
    Store earlier = ((Outcome.Returned) evaluator(CALL_BY_VALUE).evaluate(term("ref 1"))).store();
    Term cell = Term.Loc.of(0);

    for (Engine engine : engines(CALL_BY_VALUE)) {
      Evaluator evaluator = evaluator(CALL_BY_VALUE).withEngine(engine).withStore(earlier);
      Outcome outcome =
          evaluator.evaluate(cell.assign(cell.deref().plus(1)).andThen(term("ref 5")));

      assertThat(((Outcome.Returned) outcome).store()).hasToString("#0 = 2, #1 = 5");
    }
    assertThat(earlier).hasToString("#0 = 1");
  }

  @Test
  void eachLimitStopsARun() {
    stops(OMEGA, Limits.DEFAULT.withFuel(1_000), Limit.FUEL);
    stops(OMEGA, Limits.DEFAULT.withTimeout(Duration.ofMillis(1)), Limit.TIME);
    stops("(fix lambda f. lambda n. 1 + f n) 0", Limits.DEFAULT.withMaxStack(1_000), Limit.STACK);
    stops(
        "(fix lambda f. lambda n. f (n * n)) 2",
        Limits.DEFAULT.withMaxAllocation(1_000),
        Limit.ALLOCATION);
  }

  @Test
  void interruptStopsARunAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      stops(OMEGA, Limits.DEFAULT, Limit.INTERRUPT);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void tailCallsTakeNoStack() {
    Term loop = term("(fix lambda f. lambda n. if iszero n then true else f (pred n)) 10000");
    Evaluator shallow = evaluator(CALL_BY_VALUE).withLimits(Limits.DEFAULT.withMaxStack(20));

    for (Engine engine : engines(CALL_BY_VALUE)) {
      assertThat(shallow.withEngine(engine).evaluate(loop))
          .as("%s", engine)
          .isEqualTo(returned("true"));
    }
  }

  @Test
  void machineRefusesALazyStrategy() {
    Evaluator lazyMachine = evaluator(CALL_BY_NAME).withEngine(Engine.MACHINE);

    assertThatIllegalStateException().isThrownBy(() -> lazyMachine.evaluate(term("0")));
  }

  @Test
  void enginesAgreeOnArbitraryTerms() {
    for (Strategy strategy : Strategy.all()) {
      Evaluator evaluator = evaluator(strategy).withLimits(Limits.DEFAULT.withFuel(300));
      for (Term term : ArbitraryTerms.stream(1, 1_500).toList()) {
        Outcome expected = evaluator.withEngine(Engine.SMALL_STEP).evaluate(term);
        // The other engines count fuel in calls, so only a run that ended binds them.
        boolean stopped = expected instanceof Outcome.Stopped;
        for (Engine engine : stopped ? substitutingEngines(strategy) : engines(strategy)) {
          assertThat(evaluator.withEngine(engine).evaluate(term))
              .as("%s by %s on %s", term, strategy, engine)
              .isEqualTo(expected);
        }
      }
    }
  }

  private static void returns(Strategy strategy, String program, String value) {
    for (Engine engine : engines(strategy)) {
      assertThat(evaluator(strategy).withEngine(engine).evaluate(term(program)))
          .as("%s", engine)
          .isInstanceOfSatisfying(
              Outcome.Returned.class,
              it -> assertThat(it.value()).as("%s", engine).isEqualTo(term(value)));
    }
  }

  private static void stops(String program, Limits limits, Limit limit) {
    for (Engine engine : engines(CALL_BY_VALUE)) {
      Evaluator bounded = evaluator(CALL_BY_VALUE).withEngine(engine).withLimits(limits);

      assertThat(bounded.evaluate(term(program)))
          .as("%s", engine)
          .isEqualTo(new Outcomes.Stopped(limit));
    }
  }

  private static void assertOutcome(Strategy strategy, String program, Outcome expected) {
    for (Engine engine : engines(strategy)) {
      assertThat(evaluator(strategy).withEngine(engine).evaluate(term(program)))
          .as("%s", engine)
          .isEqualTo(expected);
    }
  }

  private static Outcome returned(String value) {
    return new Outcomes.Returned(term(value), Heap.EMPTY);
  }
}
