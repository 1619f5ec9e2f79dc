package dev.reduct.conformance;

import static dev.reduct.core.Strategy.CALL_BY_NAME;
import static dev.reduct.core.Strategy.CALL_BY_NEED;
import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.Strategy.NORMAL_ORDER;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Counts;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.language.Language;
import dev.reduct.measure.Comparison;
import dev.reduct.measure.EngineComparison;
import dev.reduct.measure.EngineRun;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** With a period of zero each row is timed once, and only fuel stops a run. */
class EngineComparisonTest {
  private static final String OMEGA = "(lambda x. x x) (lambda x. x x)";
  private static final Limits FUEL = Limits.DEFAULT.withFuel(500);

  @Test
  void everyStrategyAgreesOnAllEnginesAndWithTheOthers() {
    Program program = program("a.lam", "(\\x y. x x y) ((\\z. z) (\\z. z))");
    Comparison all = EngineComparison.of(program).withPeriod(Duration.ZERO).run();

    assertThat(all.runs()).extracting(EngineRun::strategy).containsAll(Strategy.all());
    assertThat(all.remarks()).last().isEqualTo("The results agree, once they are normalized.");
    assertThat(all.agrees()).isTrue();
  }

  @Test
  void everyEngineShowsTheBetasOfAllCommands() {
    Program program = program("a.f", "twice = lambda n:Nat. n + n; twice (twice 1); twice 3;");
    Comparison all =
        quick(EngineComparison.of(program), CALL_BY_VALUE).withEngines(Engine.all()).run();

    assertThat(all.runs()).hasSize(5).allMatch(run -> run.betas().contains(3L));
    assertThat(all.runs().getLast().counts()).extracting(Counts::betas).containsExactly(0L, 2L, 1L);
    assertThat(all.runs().getFirst().output()).endsWith("4 : Nat", "6 : Nat");
  }

  @Test
  void aDialectWithoutCountsIsStillTimed() {
    Comparison all = quick(EngineComparison.of(program("a.labt", "eval z;")), CALL_BY_NAME).run();

    assertThat(statuses(all)).containsExactly("reference");
    assertThat(all.runs().getFirst().betas().isEmpty()).isTrue();
  }

  @Test
  void aRowIsMadeOnlyWhenItIsAskedFor() {
    List<Term> inputs = new ArrayList<>();
    EngineComparison comparison =
        by("lambda n. n", CALL_BY_VALUE)
            .withSizes(List.of(1, 2))
            .with("spy", term -> inputs.add(term) ? term : term("0"));

    assertThat(comparison.runs().iterator().next().name()).isEqualTo("value/small-step");
    assertThat(inputs).isEmpty();
    assertThat(comparison.runs().limit(2).toList()).hasSize(2);
    assertThat(inputs).containsOnly(term("1"));
  }

  @Test
  void aWrongMachineIsShownWithItsNormalForm() {
    Comparison all =
        by("pred 3", CALL_BY_VALUE)
            .with("idle", term -> term)
            .with("wrong", term -> term("succ 3"))
            .run();

    assertThat(statuses(all)).containsExactly("reference", "same-normal-form", "differs");
    assertThat(all.remarks())
        .contains(
            "wrong: the result differs from that of value/small-step: its normal form is `4`, not `2`.");
    assertThat(all.agrees()).isFalse();
    assertThat(all.enginesAgree()).isTrue();
  }

  @Test
  void longResultsAreShownWhereTheyDiffer() {
    String start = "lambda f. " + "f (".repeat(50);
    String end = ")".repeat(50);
    Comparison all =
        by(start + "a" + end, NORMAL_ORDER).with("mine", term -> term(start + "b" + end)).run();

    assertThat(all.toString()).contains("its normal form has `f", "(f b", "(f a");
  }

  @Test
  void resultsWithoutANormalFormAreNotCompared() {
    Comparison all =
        by("(lambda x. lambda y. x) (%s)".formatted(OMEGA), CALL_BY_NAME)
            .with("idle", term -> term)
            .with("one", term -> term("1"))
            .with("two", term -> term("2"))
            .run();

    assertThat(statuses(all))
        .containsExactly("reference", "not-compared", "not-compared", "differs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fix (lambda f. lambda n. if iszero n then 0 else f (pred n)) 2",
        "!(ref 0)",
        "try error with 0",
        "try raise 1 with lambda n. n"
      })
  void whatNormalOrderLeavesAloneIsNoDifference(String text) {
    assertThat(statuses(by(text, CALL_BY_VALUE, NORMAL_ORDER).run()))
        .containsExactly("reference", "not-compared");
  }

  @Test
  void theVerdictNamesTheRowsWhoseBetasCouldMislead() {
    Comparison all =
        quick(
                EngineComparison.of(program("a.lam", "\\n. n f x")),
                CALL_BY_VALUE,
                Strategy.HEAD_SPINE)
            .withEngines(List.of(Engine.ENVIRONMENT))
            .withSizes(List.of(3))
            .run();

    assertThat(all.remarks())
        .anyMatch(it -> it.startsWith("head-spine/environment: the engine takes another way"));
  }

  @Test
  void anOpenTermIsStuckByValueUnlessItIsOfALamProgram() {
    EngineComparison pure =
        quick(EngineComparison.of(program("a.lam", "\\n. n (\\x. x) z")), CALL_BY_VALUE);

    assertThat(pure.withSizes(List.of(3)).run().runs()).allMatch(run -> run.betas().contains(5L));
    assertThat(quick(EngineComparison.of(term("(lambda x. x) z")), CALL_BY_VALUE).run().remarks())
        .anyMatch(it -> it.contains("the run got stuck"));
  }

  @Test
  void aMachineThatDoesNothingOrThrowsDoesNotAgree() {
    EngineComparison one = quick(EngineComparison.of(term("(lambda x. x) 1")), CALL_BY_VALUE);

    assertThat(one.with("idle", term -> term).run().agrees()).isFalse();
    assertThat(one.with("throws", term -> term.at(List.of(7))).run().agrees()).isFalse();
    assertThat(one.with("wrong", term -> term("2")).run().toSvg("")).contains("wrong (differs)");
  }

  @Test
  void aFaultInAUsersCodeEndsOnlyItsRow() {
    Comparison all =
        by("pred 1")
            .with("throws", term -> term.at(List.of(7)))
            .with("recurs", EngineComparisonTest::recur)
            .with("loops", EngineComparisonTest::loop)
            .with("chooses badly", Strategy.choosing(redexes -> redexes.get(7)))
            .with("chooses well", Strategy.choosing(List::getLast))
            .run();

    assertThat(statuses(all))
        .containsExactly("exception", "stack-limit", "out-of-fuel", "exception", "reference");
  }

  @Test
  void aMachineThatFailsOnlyWhileItIsTimedGetsNoTime() {
    Iterator<Term> once = List.of(term("0")).iterator();

    assertThat(statuses(by("0").with("flaky", term -> once.next()).run()))
        .containsExactly("exception");
  }

  @Test
  void aContenderThatWasStoppedIsSkippedAtLargerSizes() {
    IntFunction<Term> family = n -> term("(lambda x. %d) (%s)".formatted(n, OMEGA));
    Comparison all =
        quick(EngineComparison.of(List.of(2, 1), family), CALL_BY_VALUE, CALL_BY_NEED).run();

    assertThat(statuses(all)).containsExactly("out-of-fuel", "reference", "skipped", "reference");
    assertThat(all.runs()).extracting(run -> run.size().get()).containsExactly(1, 1, 2, 2);
  }

  @Test
  void aBoundOnFramesThatStopsTheFastEngineMaySuitAnother() {
    String count = "fix (lambda f. lambda n. if iszero n then 0 else 1 + f (pred n)) 30";
    Comparison all =
        by(count, CALL_BY_NEED)
            .withEngines(List.of(Engine.SMALL_STEP, Engine.ENVIRONMENT))
            .withLimits(Limits.DEFAULT.withMaxStack(50))
            .run();

    assertThat(statuses(all)).containsExactly("reference", "stack-limit");
  }

  @Test
  void theEnginesThatSubstituteAreSkippedWhereTheFastOneIsStopped() {
    Comparison all =
        by(OMEGA, CALL_BY_VALUE)
            .withEngines(List.of(Engine.SMALL_STEP, Engine.ENVIRONMENT))
            .withLimits(Limits.DEFAULT.withTimeout(Duration.ofMillis(1)))
            .run();

    assertThat(statuses(all)).containsExactly("skipped", "timeout");
    assertThat(all.agrees()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.f   | two = succ 1; lambda n:Nat. n * two; | 6",
        "a.f   | add = lambda n:Nat. n + 1; add;      | 4",
        "a.lam | \\n. n f x                           | f (f (f x))",
      })
  void aSizeIsTheArgumentOfTheLastTerm(String file, String text, String result) {
    Comparison all =
        quick(EngineComparison.of(program(file, text)), NORMAL_ORDER)
            .withSizes(List.of(3))
            .with("expected", term -> term(result))
            .run();

    assertThat(statuses(all)).containsExactly("reference", "same");
  }

  @Test
  void aNumeralThatCannotFitIsRefusedAtOnce() {
    EngineComparison huge =
        EngineComparison.of(program("a.lam", "\\n. n")).withSizes(List.of(Integer.MAX_VALUE));

    assertThatThrownBy(huge::run).hasMessageContaining("2147483647 is too large for the heap");
  }

  @Test
  void aMachineGetsDefinitionsInPlaceOfTheirNames() {
    Calculus defined =
        orThrow(
            program("a.f", "one = 1; f = lambda n:Nat. one;").run(RunOptions.DEFAULT, it -> {}));
    EngineComparison comparison = by("f one").withCalculus(defined).with("idle", term -> term);

    assertThat(comparison.workload("idle").get()).hasToString("(lambda n:Nat. 1) 1");
    assertThatThrownBy(() -> comparison.workload("busy")).hasMessageContaining("[idle]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cek", "krivine", "secd", "simply-typed"})
  void aDefinedMachinesResultIsReadBack(String name) {
    Language machine = orThrow(Reduct.shippedLanguage(name));
    String closure = "let k = lambda x:Bool. lambda y:Bool. x in k (if true then false else true)";

    assertThat(statuses(by(closure, CALL_BY_VALUE).with(name, machine).run()))
        .containsExactly("reference", "same-normal-form");
    assertThat(statuses(by("succ 0").with(name, machine).run())).containsExactly("unsupported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"=1+1 | '=1+1", "@a,b | \"'@a,b\"", "a\"b | \"a\"\"b\"", "a;=1 | \"a;=1\""})
  void aNameStaysOneInertFieldOfCsv(String name, String field) {
    assertThat(by("0").with(name, term -> term).run().toCsv().split("\r\n", -1))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("size,name,strategy,"),
            line -> assertThat(line).startsWith("," + field + ",,,").endsWith(",reference"),
            line -> assertThat(line).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aChartIsWellFormedAndNamesStayText(int sizes)
      throws IOException, ParserConfigurationException, SAXException {
    String name = "<script>&\u0001";
    EngineComparison one =
        by("lambda n. pred n", CALL_BY_VALUE)
            .with(name, term -> term)
            .with("loops", EngineComparisonTest::loop);
    Comparison all = (sizes == 0 ? one : one.withSizes(List.of(0, 4, 16).subList(0, sizes))).run();
    InputSource svg = new InputSource(new StringReader(all.toSvg(name)));

    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg)
                .getDocumentElement()
                .getTextContent())
        .contains("<script>&", "stopped by the step limit");
    assertThat(all.toHtml(name)).contains("<svg", "<table>").doesNotContain("<script", "NaN");
  }

  private static Term recur(Term term) {
    return term.isValue() ? term : recur(term).plus(1);
  }

  private static Term loop(Term term, Runnable beta) {
    while (true) {
      beta.run();
    }
  }

  private static Program program(String file, String text) {
    return orThrow(Reduct.core().parseProgram(Source.of(file, text)));
  }

  private static EngineComparison by(String text, Strategy... strategies) {
    return quick(EngineComparison.of(term(text)), strategies);
  }

  private static EngineComparison quick(EngineComparison comparison, Strategy... strategies) {
    return comparison
        .withStrategies(List.of(strategies))
        .withEngines(List.of(Engine.SMALL_STEP))
        .withLimits(FUEL)
        .withPeriod(Duration.ZERO);
  }

  private static List<String> statuses(Comparison comparison) {
    return comparison.runs().stream().map(EngineRun::status).toList();
  }
}
