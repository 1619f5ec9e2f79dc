package dev.reduct.core.engine.lazy;

import static dev.reduct.core.Strategy.CALL_BY_NAME;
import static dev.reduct.core.Strategy.CALL_BY_NEED;
import static dev.reduct.core.Strategy.NORMAL_ORDER;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.Name;
import dev.reduct.core.Engine;
import dev.reduct.core.Outcome;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.ArbitraryTerms;
import dev.reduct.core.engine.Engines;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.scope.Globals;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LazyEngineTest {
  private static final int TRIALS =
      Integer.getInteger("trials", Boolean.getBoolean("reduct.slow") ? 3_000 : 1_000);
  private static final Limits BRIEF = Limits.DEFAULT.withFuel(400).withMaxStack(2_000);
  private static final String OMEGA = "(lambda w. w w) (lambda w. w w)";
  private static final String MILLION =
      """
      (lambda ten. lambda mul. (lambda k. mul k k) (mul ten (mul ten ten)))
        (lambda s. lambda z. s (s (s (s (s (s (s (s (s (s z))))))))))
        (lambda m. lambda n. lambda s. m (n s))""";

  static Stream<Strategy> strategies() {
    return Stream.of(CALL_BY_NAME, CALL_BY_NEED, NORMAL_ORDER);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void agreesWithSmallStepsOnTheSameFuel(Strategy strategy) {
    Random random = new Random(1);
    Stream<Term> pure = Stream.generate(() -> RandomTerms.PURE.term(random, 12)).limit(TRIALS);

    List<Term> terms = Stream.concat(pure, ArbitraryTerms.stream(2, TRIALS)).toList();

    assertThat(terms.stream().filter(term -> agree(List.of(term), strategy)).count())
        .isGreaterThan(TRIALS);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void agreesWithSmallStepsFromOneCommandToTheNext(Strategy strategy) {
    Random random = new Random(2);
    int compared = 0;
    for (int i = 0; i < TRIALS; i++) {
      List<Term> commands =
          Stream.generate(() -> RandomTerms.REVEALING.term(random, 6)).limit(3).toList();
      compared += agree(commands, strategy) ? 1 : 0;
    }
    assertThat(compared).isGreaterThan(TRIALS / 2);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void eachLimitStopsARun(Strategy strategy) {
    for (String loop : List.of(OMEGA, "(fix lambda f. lambda n. f n) 0", "fix lambda x. x")) {
      if (strategy != NORMAL_ORDER || loop.equals(OMEGA)) {
        stops(loop, strategy, Limits.DEFAULT.withFuel(1_000), Limit.FUEL);
        stops(loop, strategy, Limits.DEFAULT.withTimeout(Duration.ofMillis(1)), Limit.TIME);
        stops(loop, strategy, Limits.DEFAULT.withMaxAllocation(10_000), Limit.ALLOCATION);
      }
    }
    Limits shallow = Limits.DEFAULT.withMaxStack(1_000);
    stops("(lambda w. w w w) (lambda w. w w w)", strategy, shallow, Limit.STACK);
    stops("(lambda w. w w) (lambda w. {w w})", strategy, shallow, Limit.STACK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let r = ref {|0, 0|} in (r := {|(!r).l, 0|}; (!r).l)",
        "let r = ref {|0, 0|} in (r := {|0, (!r).r|}; (!r).r)",
        "let r = ref (lambda X. 0) in (r := (lambda X. (!r) [X]); (!r) [Nat])",
        "let r = ref (box 0) in (r := box (let box u = !r in u); let box u = !r in u)"
      })
  void fuelStopsALoopThroughACellThatCallsNoFunction(String knot) {
    stops(knot, CALL_BY_NEED, Limits.DEFAULT.withFuel(1_000), Limit.FUEL);
  }

  @Test
  void limitsStopANormalFormThatIsHugeWithoutSteps() {
    String doubling = "(lambda x. " + "(lambda x. ".repeat(60) + "x" + ") (f x x)".repeat(60) + ")";
    for (String leaf : List.of(" f", " 0")) {
      Limits small = Limits.DEFAULT.withMaxAllocation(100_000);
      Limits quick = Limits.DEFAULT.withTimeout(Duration.ofMillis(5));
      stops(doubling + leaf, NORMAL_ORDER, small, Limit.ALLOCATION);
      stops(doubling + leaf, NORMAL_ORDER, quick, Limit.TIME);
    }
  }

  @Test
  void anEndlessNormalFormReachesTheStackLimit() {
    String growing = "(lambda w. w w) (lambda w. lambda y. w w)";

    stops(growing, NORMAL_ORDER, Limits.DEFAULT.withMaxStack(1_000), Limit.STACK);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void evaluationGoesAMillionDeep(Strategy strategy) {
    Term sum = term(MILLION + " (lambda n. 1 + n) 0");

    assertThat(value(sum, strategy)).isEqualTo(Term.NatLit.of(1_000_000));
  }

  @Test
  void aNormalFormIsAMillionDeep() {
    Term f = term("f");
    Term expected = Stream.iterate(f, f::apply).skip(1_000_000).findFirst().orElseThrow();

    assertThat(value(term(MILLION + " f f"), NORMAL_ORDER).equals(expected)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void everyLetReachesTheOutermostVariable(Strategy strategy) {
    int count = 100_000;
    String lets = "let x = 1 in let y = 0 in " + "let y = x + y in ".repeat(count) + "y";

    assertThat(value(term(lets), strategy)).isEqualTo(Term.NatLit.of(count));
  }

  @Test
  void aLongChainOfDelayedTermsReadsBack() {
    int count = 100_000;
    Term lets = term("let x = f in " + "let x = f x in ".repeat(count) + "lambda _. x");
    Term expected = term("lambda _. " + "f (".repeat(count) + "f" + ")".repeat(count));

    assertThat(value(lets, CALL_BY_NAME).equals(expected)).isTrue();
  }

  @Test
  void dataThatDoublesIsNotWalkedAsATree() {
    String doublings = "let x = {x, x} in ".repeat(80) + "x";
    Term expected = value(term("let x = 1 in " + doublings), CALL_BY_NAME);

    assertThat(value(term("let x = pred 2 in " + doublings), CALL_BY_NEED).equals(expected))
        .isTrue();
  }

  @Test
  void theFinalStoreHasTheFirstCellsAndTheReachableOnes() {
    Term program = term("rec 1500 of 0 ==> ref (ref 7) | succ _ with r ==> (ref 0 := 1; r)");

    Outcome outcome = Engines.run(Engine.ENVIRONMENT, job(program, CALL_BY_NEED, Limits.DEFAULT));

    assertThat(((Outcome.Returned) outcome).store().size()).isEqualTo(Job.CELLS_ALWAYS_KEPT + 2);
  }

  @Test
  void aLocationNamedBeforeItsCellIsMadeStillFindsIt() {
    Term program =
        term("rec 1500 of 0 ==> unit | succ _ with r ==> (ref 0 := 1; r)")
            .andThen(Term.Loc.of(1_400).deref());

    assertThat(value(program, CALL_BY_NAME)).isEqualTo(Term.NatLit.of(1));
  }

  /** Asserts that the engines agree; false if the small steps were too many to tell. */
  private static boolean agree(List<Term> commands, Strategy strategy) {
    List<Outcome> expected =
        outcomes(commands, strategy, job -> Engines.run(Engine.SMALL_STEP, job));
    if (expected.getLast() instanceof Outcome.Stopped) {
      return false;
    }
    assertThat(outcomes(commands, strategy, job -> Engines.run(Engine.ENVIRONMENT, job)))
        .as("%s", commands)
        .isEqualTo(expected);
    return true;
  }

  /** Runs each command but the last as a definition of {@code earlier}; {@code c} is a cell. */
  private static List<Outcome> outcomes(
      List<Term> commands, Strategy strategy, Function<Job, Outcome> engine) {
    List<Outcome> outcomes = new ArrayList<>();
    Heap store = Heap.EMPTY.with(0, new Heap.Cell(Term.NatLit.of(0), null));
    Globals globals = Globals.NONE;
    Term earlier = term("2");
    for (Term command : commands) {
      globals = globals.define("earlier", new Globals.Definition(null, earlier, null));
      Map<Name<Term>, Term> known =
          Map.of(
              Name.of(Term.class, "c"),
              Term.Loc.of(0),
              Name.of(Term.class, "earlier"),
              new GlobalNode("earlier", outcomes.size(), null));
      boolean isLast = outcomes.size() == commands.size() - 1;
      Outcome outcome =
          engine.apply(
              new Job(command.substitute(known), store, globals, strategy, BRIEF, isLast, true));
      outcomes.add(Engines.expanded(outcome));
      switch (outcome) {
        case Outcomes.Returned it -> {
          earlier = it.value();
          store = it.store();
        }
        case Outcomes.Raised it -> store = it.store();
        case Outcomes.Stuck it -> store = it.store();
        case Outcomes.Stopped it -> {
          return outcomes;
        }
      }
    }
    return outcomes;
  }

  private static void stops(String program, Strategy strategy, Limits limits, Limit limit) {
    assertThat(Engines.run(Engine.ENVIRONMENT, job(term(program), strategy, limits)))
        .as(program)
        .isEqualTo(new Outcomes.Stopped(limit));
  }

  private static Term value(Term program, Strategy strategy) {
    Outcome outcome = Engines.run(Engine.ENVIRONMENT, job(program, strategy, Limits.DEFAULT));
    return ((Outcome.Returned) Engines.expanded(outcome)).value();
  }

  private static Job job(Term program, Strategy strategy, Limits limits) {
    return new Job(program, Heap.EMPTY, Globals.NONE, strategy, limits, true, false);
  }
}
