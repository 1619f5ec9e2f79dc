package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Configuration;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreStepsTest {
  private static final Calculus FULL = Reduct.core();
  private static final String LONG = "9223372036854775807";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          value # {7 - 2, 2 - 7, 7 / 2, 7 % 2, 7 / 0, 7 % 0, 0 + 0, 0 * 5, 2 * 3} # {5, 0, 3, 1, 0, 7, 0, 0, 6}
          value # {1 < 2, 2 < 2, 2 <= 2, 3 <= 2, 2 == 2, 2 == 3} # {true, false, true, false, true, false}
          value # {M + 1, M + M, M * 2, M * M} # {9223372036854775808, 18446744073709551614, 18446744073709551614, 85070591730234615847396907784232501249}
          value # {M + 2 - M, M - (M + 1), (M + M) / M, (M + 3) % M, (M + 1) / 0, (M + 1) % 0} # {2, 0, 2, 3, 0, 9223372036854775808}
          value # {M < M + 1, M + 1 < M + 1, M + 1 <= M + 1, M + 1 <= M, M + 1 == M + 1} # {true, false, true, false, true}
          value # {true == true, true == false, "a" == "a", "a" == "b", "a" ++ "b", timesfloat 1.5 3.0} # {true, false, true, false, "ab", 4.5}
          value # {true && false, false && error, true || error, false || true} # {false, false, true, true}
          value # {pred 0, pred 1, iszero 0, iszero 1} # {0, 0, true, false}
          value # case {a=2, b=fold <c="s">} of {b=fold <d=x>} ==> 0 | {a=1} ==> 1 | {a=succ n, b=fold <c="s">} ==> n + 5 # 6
          value # case 0 of succ n ==> 1 | 0 ==> 2 # 2
          value # case {1, 2} of {x, 0} ==> x | {_, y} ==> y # 2
          value # {(lambda X. lambda x:X. x) [Nat] 1, unfold (fold 2), let box u = box (pred 4) in u} # {1, 2, 3}
          value # let {X, p} = {*Nat, 1} as {Some X, X} in lambda x:X. p # lambda x:Nat. 1
          value # rec 3 of 0 ==> 10 | succ n with r ==> n + r # 13
          value # (fix ((lambda g. g) (lambda f. lambda n. if iszero n then 7 else f (pred n)))) 2 # 7
          value # fix ((lambda g. g) (lambda f. lambda n. f)) # lambda n. fix lambda f. lambda n. f
          value # let r = ref 1 in let s = ref 2 in (s := 3; {!r, !s}) # {1, 3}
          value # {1 + true} # stuck {1 + true}
          value # true == 1 # stuck true == 1
          value # 1.5 + 1.5 # stuck 1.5 + 1.5
          value # "a" < "b" # stuck "a" < "b"
          value # pred true # stuck pred true
          value # iszero true # stuck iszero true
          value # succ true # stuck succ true
          value # {|1, 2|}.m # stuck {|1, 2|}.m
          value # case {a=1} of {b=x} ==> x # stuck case {a=1} of {b=x} ==> x
          value # 1 := 2 # stuck 1 := 2
          value # {1, raise (pred 3)} # raised raise 2
          name # (lambda x. 1) error # 1
          name # {iszero (succ error), pred (succ (succ 1)), {1, error}.1} # {false, 2, 1}
          name # case succ (succ (pred 1)) of 1 ==> 1 | 2 ==> 2 # 2
          name # case succ error of 0 ==> 0 | succ n ==> 1 # 1
          name # case {error, <a=fold (pred 1)>} of {_, <a=fold 0>} ==> 1 # 1
          name # case error of # raised error
          name # case succ (pred 1) of 0 ==> 5 | 1 ==> 6 # 6
          name # {(pred 2) as Nat} # {1}
          name # case pred 1 of 1 ==> 1 # stuck case 0 of 1 ==> 1
          name # let r = ref 0 in (r := 1; !r) # 0
          need # let r = ref 0 in (r := 1; !r) # 1
          need # let r = ref 0 in let p = {(r := succ (!r); 5)} in p.1 + p.1 + !r # 11
          need # let r = ref 0 in case {(r := succ (!r); 5)} of {x} ==> x + x + !r # 11
          need # let r = ref 0 in let x = (r := succ (!r); error) in (try x catch 0) + (try x catch !r) # 1
          need # let p = {1, error} in (try (ref p; 0) catch p.1) # 1
          need # let p = {pred 2, {pred 3}} in {p, p} # {{1, {2}}, {1, {2}}}
          need # let x = pred 2 in let y = pred 4 in if iszero x then 0 else lambda z. {x, y} # lambda z. {1, pred 4}
          need # let x = pred 3 in let y = pred x in lambda z. y # lambda z. pred (pred 3)
          need # let x = pred (pred true) in x # stuck pred (pred true)
          normal # lambda x. (lambda y. y) x (pred 2) # lambda x. x 1
          normal # lambda X. {|pred 1 as Nat, box (pred 1)|} # lambda X. {|0, box (pred 1)|}
          normal # lambda p. let {X, x} = p in (lambda y. y) x # lambda p. let {X, x} = p in x
          normal # lambda n. rec n of 0 ==> pred 1 | succ m with r ==> (lambda y. y) r # lambda n. rec n of 0 ==> 0 | succ m with r ==> r
          normal # lambda n. case n of succ m ==> (lambda y. y) m # lambda n. case n of succ m ==> m
          normal # lambda f. {fix lambda x. pred 1, !(ref (pred 1))} # lambda f. {fix lambda x. 0, !(ref 0)}
          """)
  void aTermEndsAsTheRulesSay(String strategy, String text, String expected) {
    Outcome outcome = evaluator(strategy).evaluate(term(text.replace("M", LONG)));

    assertThat(described(outcome)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          (lambda x. pred 1) (pred 2) # E-AppAbs: pred 1; E-PredSucc: (lambda x. 0) (pred 2); E-PredSucc: (lambda x. pred 1) 1
          case {pred 1} of {x} ==> x # E-CaseMatch: pred 1; E-PredSucc: case {0} of {x} ==> x
          {pred 1, pred 2} # E-PredSucc: {0, pred 2}; E-PredSucc: {pred 1, 1}
          ref (pred 1) # E-PredSucc: ref 0
          {ref 0, lambda x. ref 0} # E-RefV: {<loc >, lambda x. ref 0}
          if error then error else raise 1 # E-IfErr: error
          1 + (raise 1) # E-PrimRaise2: raise 1
          try raise 1 with lambda n. n # E-TryRaise: (lambda n. n) 1
          succ (raise (pred 1)) # E-PredSucc: succ (raise 0)
          """)
  void anyRedexMayGoFirstButEffectsOnlyWhereTheyAreActive(String text, String steps) {
    StateGraph<Configuration> graph = evaluator("value").explore(term(text));

    assertThat(graph.edgesFrom(0))
        .map(
            edge ->
                edge.rule()
                    + ": "
                    + graph.states().get(edge.target()).term().toString().replace("#0", ""))
        .containsExactlyInAnyOrder(steps.split("; "));
  }

  @Test
  void aStepPrintsWithItsStoreAndItsRules() {
    assertThat(evaluator("value").steps(term("!(ref (pred 1))")).map(Step::toString))
        .containsExactly(
            "--> !(ref 0)  [E-Deref, E-Ref, E-PredSucc]",
            "--> !<loc #0> || #0 = 0  [E-Deref, E-RefV]",
            "--> 0 || #0 = 0  [E-DerefLoc]");
  }

  @Test
  void aStepByNeedHasThePathOfTheCopyThatAskedForIt() {
    Step step = evaluator("need").steps(term("let x = iszero (pred 1) in {1, x}")).toList().get(1);

    assertThat(step.path()).containsExactly(1, 0);
    assertThat(step.congruences()).containsExactly("E-Rcd", "E-IsZero");
    assertThat(step.before()).hasToString("{1, iszero (pred 1)}");
    assertThat(step.after()).hasToString("{1, iszero 0}");
  }

  @Test
  void aRunGoesOnFromAnEarlierStore() {
    Store earlier =
        ((Outcome.Returned) evaluator("value").evaluate(term("{ref 1, ref 2}"))).store();
    Term swap = term("lambda r. let s = ref 3 in (r := !s; s := 4; !r)").apply(Term.Loc.of(1));
    Outcome.Returned later =
        (Outcome.Returned) evaluator("value").withStore(earlier).evaluate(swap);

    assertThat(later.value()).isEqualTo(term("3"));
    assertThat(later.store()).hasToString("#0 = 1, #1 = 3, #2 = 4");
    assertThat(earlier).hasToString("#0 = 1, #1 = 2");
  }

  @Test
  void aLocationThatTheStoreLacksIsStuck() {
    Term.Loc missing = Term.Loc.of(0);

    assertThat(evaluator("value").evaluate(Term.Deref.of(missing)))
        .isInstanceOf(Outcome.Stuck.class);
    assertThat(evaluator("value").evaluate(missing.assign(term("1"))))
        .isInstanceOf(Outcome.Stuck.class);
  }

  @Test
  void whatADefinitionSharesIsEvaluatedOnceInAllCommands() {
    String program = "r = ref 0; p = {(r := succ (!r); 5), (r := !r + 10; 6)}; p.1; p.1; !r;";

    assertThat(outputByNeed(program)).endsWith("5 : Nat", "5 : Nat", "1 : Nat");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%s + %<s", "%s * %<s", "%s - 1", "%s / 3", "%s %% 3", "\"%s\" ++ \"%<s\""})
  void aLongResultCountsAsAllocation(String operation) {
    Evaluator frugal = evaluator("value").withLimits(Limits.DEFAULT.withMaxAllocation(30));

    assertThat(frugal.evaluate(term(operation.formatted("9".repeat(50)))))
        .isInstanceOf(Outcome.Returned.class);
    assertThat(described(frugal.evaluate(term(operation.formatted("9".repeat(1_000))))))
        .isEqualTo("memory-limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          value  # pred (pred 2)         # 2
          value  # ref 0                 # 2
          need   # let x = pred 1 in 0   # 2
          normal # lambda x. x x         # 3
          """)
  void stepsCellsSharedTermsAndOpenedPartsCountAsAllocation(
      String strategy, String text, long count) {
    Evaluator evaluator = evaluator(strategy);

    assertThat(evaluator.withLimits(Limits.DEFAULT.withMaxAllocation(count)).evaluate(term(text)))
        .isInstanceOf(Outcome.Returned.class);
    assertThat(
            described(
                evaluator
                    .withLimits(Limits.DEFAULT.withMaxAllocation(count - 1))
                    .evaluate(term(text))))
        .isEqualTo("memory-limit");
  }

  @Test
  void theStackLimitBoundsTheDepthOfTheRedex() {
    Evaluator shallow = evaluator("value").withLimits(Limits.DEFAULT.withMaxStack(2));

    assertThat(described(shallow.evaluate(term("pred (pred (pred 3))")))).isEqualTo("0");
    assertThat(described(shallow.evaluate(term("pred (pred (pred (pred 3)))"))))
        .isEqualTo("stack-limit");
  }

  @Test
  void byNameAnAscriptionWaitsForItsSubjectButInNormalOrderItGoesAtOnce() {
    Term ascribed = term("(pred 1) as Nat");

    assertThat(evaluator("name").steps(ascribed).map(Step::rule))
        .containsExactly("E-PredSucc", "E-AscribeV");
    assertThat(evaluator("normal").steps(ascribed).map(Step::rule))
        .containsExactly("E-AscribeV", "E-PredSucc");
  }

  @Test
  void fuelCountsEachStepOfAnException() {
    Evaluator evaluator = evaluator("value").withLimits(Limits.DEFAULT.withFuel(2));

    assertThat(described(evaluator.evaluate(term("pred (pred error)")))).isEqualTo("raised error");
    assertThat(described(evaluator.evaluate(term("pred (pred (pred error))"))))
        .isEqualTo("out-of-fuel");
    assertThat(evaluator.steps(term("pred error")).map(Step::rule)).containsExactly("E-PredErr");
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "need"})
  void aCallbackFromJavaSharesTheStoreOfItsRun(String strategy) {
    Codec<Function<Long, Long>> function = Codec.function(Codec.LONG, Codec.LONG);
    Calculus calculus =
        FULL.define("twice", Codec.function(function, Codec.LONG), f -> f.apply(f.apply(1L)));
    String text =
        "let r = ref 1 in let k = pred 6 in (r := 0; twice (lambda n:Nat. (r := !r + k; succ n)) + !r)";
    Evaluator evaluator =
        calculus
            .evaluator()
            .withEngine(Engine.SMALL_STEP)
            .withStrategy(Strategy.named(strategy).get());

    assertThat(described(evaluator.evaluate(accepted(calculus.parse(text))))).isEqualTo("13");
  }

  @Test
  void ofTheCellsAfterTheFirstThousandAStoreKeepsThoseThatSomethingReaches() {
    Store earlier = ((Outcome.Returned) evaluator("value").evaluate(term("ref 0"))).store();
    String litter = "rec 1100 of 0 ==> unit | succ n with rest ==> let c = ref n in rest";
    Term program =
        term(
            "lambda old. let early = ref 0 in ("
                + litter
                + "; old := ref 1; early := ref 2; let c = ref 3 in ref (ref 4))");
    Outcome outcome = evaluator("value").withStore(earlier).evaluate(program.apply(Term.Loc.of(0)));

    assertThat(((Outcome.Returned) outcome).store().locations())
        .map(Term.Loc::index)
        .hasSize(1 + 1_000 + 4)
        .endsWith(1_000, 1_102, 1_103, 1_105, 1_106);
  }

  @Test
  void anInterruptStopsALongSearchForARedex() {
    Term wide = term("lambda x. {" + "x, ".repeat(1_100) + "x}");
    Thread.currentThread().interrupt();
    try {
      assertThat(described(evaluator("normal").evaluate(wide))).isEqualTo("interrupted");
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void whatOneCommandEvaluatesOfADefinitionIsThereForTheNext() {
    String program = "p = {let y = pred 3 in {y, 0}}; p.1.2; p.1.1;";

    assertThat(outputByNeed(program)).endsWith("0 : Nat", "2 : Nat");
  }

  private static List<String> outputByNeed(String program) {
    List<String> lines = new ArrayList<>();
    RunOptions options =
        RunOptions.DEFAULT.withStrategy(Strategy.CALL_BY_NEED).withEngine(Engine.SMALL_STEP);
    accepted(accepted(FULL.parseProgram(Source.of("t.f", program))).run(options, lines::add));
    return lines;
  }

  private static String described(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned it -> it.value().toString();
      case Outcome.Raised it -> "raised " + it.exception();
      case Outcome.Stuck it -> "stuck " + it.term();
      case Outcome.Stopped it -> it.limit().kind();
    };
  }

  private static Evaluator evaluator(String strategy) {
    return FULL.evaluator()
        .withEngine(Engine.SMALL_STEP)
        .withStrategy(Strategy.named(strategy).get());
  }

  private static Term term(String text) {
    return accepted(FULL.parse(text));
  }
}
