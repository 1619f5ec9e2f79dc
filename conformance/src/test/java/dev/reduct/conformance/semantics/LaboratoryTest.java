package dev.reduct.conformance.semantics;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Counts;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Redex;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Counts, users' strategies, derivations and traces by need, on examples worked from the rules. */
class LaboratoryTest {
  private static final Evaluator BY_VALUE = Reduct.core().evaluator();
  private static final String OMEGA = "((lambda x. x x) (lambda x. x x))";

  @Test
  void countsDoNotDependOnTheEngine() {
    // The betas copy the two applications of `f`, and twice the sum.
    Term term = term("(lambda f. f (f 1)) (lambda n. n + n)");

    assertThat(Engine.all())
        .map(it -> BY_VALUE.withEngine(it).count(term).toString())
        .containsOnly("betas 3 other 2 stack 1 nodes 4");
  }

  @Test
  void aStoppedRunHasTheCountsSoFar() {
    Counts counts = BY_VALUE.withLimits(Limits.DEFAULT.withFuel(7)).count(term(OMEGA));

    assertThat(counts.outcome()).isInstanceOf(Outcome.Stopped.class);
    assertThat(counts.betas()).isEqualTo(7);
  }

  @Test
  void aStoppedCommandPrintsTheCountsSoFar() {
    List<String> lines = new ArrayList<>();
    RunOptions options =
        RunOptions.DEFAULT.withPrintsCounts(true).withLimits(Limits.DEFAULT.withFuel(7));

    Reduct.untyped().parseProgram(Source.of("a.f", OMEGA + ";")).get().run(options, lines::add);

    assertThat(lines).containsExactly("betas 7 other 0 stack 0 nodes 7");
  }

  @Test
  void aFreeVariableIsAValueOnRequest() {
    Term open = term("(lambda x. x) y");

    assertThat(BY_VALUE.evaluate(open)).isInstanceOf(Outcome.Stuck.class);
    assertThat(valueOf(BY_VALUE.withVariablesAsValues().evaluate(open))).isEqualTo(term("y"));
  }

  @Test
  void theStepsOfACallbackAreCounted() {
    Calculus host =
        Reduct.untyped()
            .define(
                "twice",
                Codec.function(Codec.function(Codec.LONG, Codec.LONG), Codec.LONG),
                f -> f.apply(f.apply(0L)));
    long once = host.evaluator().count(host.parse("twice (lambda n. n)").get()).betas();

    assertThat(
            host.evaluator().count(host.parse("twice (lambda n. (lambda m. m) n)").get()).betas())
        .isEqualTo(once + 2);
  }

  @Test
  void statsFollowEachTermAndEachDefinitionThatCalls() {
    assertThat(
            lines(
                "a.f",
                "id = lambda n:Nat. n; two = id 2; succ two;",
                RunOptions.DEFAULT.withPrintsCounts(true)))
        .containsExactly(
            "id : Nat -> Nat",
            "two : Nat",
            "betas 1 other 1 stack 1 nodes 0",
            "3 : Nat",
            "betas 0 other 1 stack 1 nodes 0");
  }

  @Test
  void strongNeedSharesADefinition() {
    RunOptions options =
        RunOptions.DEFAULT.withPrintsCounts(true).withStrategy(Strategy.STRONG_CALL_BY_NEED);

    assertThat(lines("a.f", "x = (lambda n:Nat. n) 1; x + x;", options).getLast())
        .startsWith("betas 1 ");
  }

  @Test
  void applicativeOrderReducesEvenTheBranchThatIsNotTaken() {
    Evaluator innermost = BY_VALUE.withStrategy(Strategy.APPLICATIVE);

    assertThat(innermost.steps(term("if true then pred 1 else pred 2")).map(Step::path))
        .containsExactly(List.of(1), List.of(2), List.of());
  }

  @Test
  void aChosenOrderDecidesTheEffects() {
    Term term = term("let c = ref 0 in {c := 1, !c}");
    Strategy rightToLeft =
        Strategy.choosing(
            all ->
                all.stream()
                    .filter(it -> it.term() instanceof Term.Ref)
                    .findFirst()
                    .orElse(all.getLast()));

    assertThat(valueOf(BY_VALUE.withStrategy(rightToLeft).evaluate(term)))
        .isEqualTo(term("{unit, 0}"));
  }

  @Test
  void aRedexThatIsNotChosenCallsNoJava() {
    List<Long> calls = new ArrayList<>();
    Calculus host =
        Reduct.untyped().define("log", Codec.function(Codec.LONG, Codec.BOOLEAN), calls::add);

    host.evaluator()
        .withStrategy(Strategy.choosing(List::getLast))
        .evaluate(host.parse("{log 1, log 2}").get());

    assertThat(calls).containsExactly(2L, 1L);
  }

  @Test
  void aChoiceAmongSomeRedexesStopsWhenNoneIsLeft() {
    Strategy weak = Strategy.choosing(redex -> !redex.isUnderBinder(), List::getLast);

    assertThat(valueOf(BY_VALUE.withStrategy(weak).evaluate(term("{pred 1, lambda x. pred 1}"))))
        .isEqualTo(term("{0, lambda x. pred 1}"));
  }

  @Test
  void aChosenOrderRaises() {
    Outcome outcome =
        BY_VALUE
            .withStrategy(Strategy.choosing(List::getLast))
            .evaluate(term("{raise 1, raise 2}"));

    assertThat(((Outcome.Raised) outcome).exception()).isEqualTo(term("raise 2"));
  }

  @Test
  void aRedexOfAnEarlierStepIsRefused() {
    List<Redex> seen = new ArrayList<>();
    Strategy stale =
        Strategy.choosing(
            all -> {
              seen.addAll(all);
              return seen.getFirst();
            });

    assertThatIllegalArgumentException()
        .isThrownBy(() -> BY_VALUE.withStrategy(stale).evaluate(term("pred (pred 2)")));
  }

  @Test
  void aDerivationHasTheTextbooksPremises() {
    assertThat(BY_VALUE.derive(term("(lambda x. succ x) (pred 1)")).get().toText().lines())
        .containsExactly(
            "(lambda x. succ x) (pred 1) ⇓ 1  [B-AppAbs]",
            "  lambda x. succ x ⇓ lambda x. succ x  [B-Value]",
            "  pred 1 ⇓ 0  [B-PredSucc]",
            "    1 ⇓ 1  [B-Value]",
            "  1 ⇓ 1  [B-Value]");
  }

  @Test
  void aHybridDerivationNamesTheStrategyOfItsFunctions() {
    RunOptions options = RunOptions.DEFAULT.withVerb(Verb.TRACE).withEngine(Engine.BIG_STEP);

    assertThat(lines("a.lam", "\\y. (\\x. x) y", options))
        .containsExactly(
            "\\y.(\\x.x) y ⇓ \\y.y  [B-Abs]",
            "  (\\x.x) y ⇓ y  [B-AppAbs]",
            "    \\x.x ⇓name \\x.x  [B-Value]",
            "    y ⇓ y  [B-Var]");
  }

  @Test
  void aRunThatIsStoppedHasNoDerivation() {
    assertThat(
            BY_VALUE
                .withLimits(Limits.DEFAULT.withFuel(9))
                .derive(term(OMEGA))
                .getLeft()
                .first()
                .kind())
        .isEqualTo("out-of-fuel");
  }

  @Test
  void aTraceByNeedBindsEachThunkOnceAndUnderItsVariables() {
    RunOptions options =
        RunOptions.DEFAULT
            .withVerb(Verb.TRACE)
            .withStrategy(Strategy.STRONG_CALL_BY_NEED)
            .withPrintsNames(true);

    assertThat(lines("a.lam", "(\\u. \\v. (\\x. x x u) ((\\y. y) v)) (f a)", options))
        .endsWith(
            "--> let u_0 = f a in \\v.(\\x.x x u_0) ((\\y.y) v)",
            "--> let u_0 = f a in \\v.let x_1 = (\\y.y) v in x_1 x_1 u_0",
            "--> let u_0 = f a in \\v.let x_1 = v in x_1 x_1 u_0",
            "\\v.v v (f a)");
  }

  @Test
  void aThunkCapturesNoFreeVariable() {
    RunOptions options =
        RunOptions.DEFAULT.withVerb(Verb.TRACE).withStrategy(Strategy.CALL_BY_NEED);

    assertThat(lines("a.lam", "(\\x. x x_0) (f a)", options))
        .contains("--> let x_0' = f a in x_0' x_0");
  }

  @Test
  void aDerivationByNeedShowsWhatIsShared() {
    Derivation tree =
        BY_VALUE
            .withStrategy(Strategy.CALL_BY_NEED)
            .derive(term("let r = ref 0 in (r := 1; !r)"))
            .get();

    assertThat(tree.premises().getFirst().conclusion())
        .hasToString("let r_0 = ref 0 in (r_0 := 1; !r_0) ⇓ 1 || #0 = 1");
  }

  @Test
  void ownNamesCaptureNothing() {
    assertThat(lines("a.lam", "(\\x. \\y. x y) y", RunOptions.DEFAULT.withPrintsNames(true)))
        .containsExactly("\\y'.y y'");
  }

  private static List<String> lines(String file, String text, RunOptions options) {
    List<String> lines = new ArrayList<>();
    Reduct.core().parseProgram(Source.of(file, text)).get().run(options, lines::add).get();
    return lines;
  }

  private static Term valueOf(Outcome outcome) {
    return ((Outcome.Returned) outcome).value();
  }
}
