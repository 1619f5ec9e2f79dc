package dev.reduct.core.program;

import static dev.reduct.core.Codec.LONG;
import static dev.reduct.core.Codec.function;
import static dev.reduct.core.engine.Runs.engines;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.engine.Runs;
import dev.reduct.source.Source;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Under each strategy, all engines make the same calls of Java and end in the same way. */
class HostAgreementTest {
  private static final Codec<Function<Long, Long>> ON_NUMBERS = function(LONG, LONG);
  private static final int TRIALS = Integer.getInteger("trials", 400);
  private static final Limits BRIEF = Limits.DEFAULT.withFuel(2_000).withMaxStack(2_000);
  private static final String MANY_CALLS =
      "let _ = (fix lambda f. lambda n. if log n == 0 then 0 else f (n - 1)) 100000 in ";

  /** A {@code $} is a number, and a {@code %} a function. The cells hold one of each. */
  private static final List<String> NUMBERS =
      List.of(
          "log $",
          "log $",
          "twice %",
          "% $",
          "$ + $",
          "!c",
          "(c := $; $)",
          "(g := %; $)",
          "let x = $ in $",
          "let f = % in $",
          "let c = ref $ in $",
          "let g = ref % in $",
          "try $ with %",
          "raise $",
          "if iszero $ then $ else $",
          "{%, $, $}.2",
          "case {%, {%, $}} of {_, {_, 0}} ==> $ | {f, {_, x}} ==> $",
          "{%, $} == $",
          "% + $");

  private static final List<String> FUNCTIONS =
      List.of("lambda x. $", "lambda x. $", "lambda x. $", "again %", "!g", "let x = $ in %");

  private final List<Long> log = new ArrayList<>();
  private final Calculus host =
      Reduct.core()
          .define("log", ON_NUMBERS, this::logged)
          .define("twice", function(ON_NUMBERS, LONG), f -> f.apply(logged(f.apply(1L))))
          .define("again", function(ON_NUMBERS, ON_NUMBERS), f -> n -> f.apply(f.apply(n)))
          .define("text", function(LONG, Codec.STRING), n -> "a".repeat(n.intValue()));

  private record Observed(Outcome outcome, List<Long> calls) {}

  private long logged(long n) {
    log.add(n);
    return n;
  }

  static List<Strategy> strategies() {
    return Runs.deepStrategies();
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void randomProgramsCallJavaAlike(Strategy strategy) {
    Random random = new Random(1);
    int withCalls = 0;
    for (int i = 0; i < TRIALS; i++) {
      String program =
          "let x = log 7 in let f = lambda y. x + y in let c = ref 0 in let g = ref f in {%s, %s}"
              .formatted(text('$', 4, random), text('%', 3, random));
      Observed expected = observe(program, strategy, Engine.SMALL_STEP, BRIEF);
      if (!(expected.outcome() instanceof Outcome.Stopped)) {
        withCalls += expected.calls().size() > 1 ? 1 : 0;
        // As text, since two functions that Java has made are never equal.
        for (Engine engine : List.of(Engine.ENVIRONMENT, Engine.BIG_STEP)) {
          assertThat(observe(program, strategy, engine, BRIEF))
              .as("%s on %s", program, engine)
              .hasToString(expected.toString());
        }
      }
    }
    assertThat(withCalls).isGreaterThan(TRIALS / 6);
  }

  @Test
  void aLazyRunThatCallsJavaCountsCallsAsFuel() {
    String program = "log (" + "1 + ".repeat(100) + "0)";
    for (Strategy strategy :
        List.of(Strategy.CALL_BY_NAME, Strategy.CALL_BY_NEED, Strategy.NORMAL_ORDER)) {
      Observed run = observe(program, strategy, Engine.ENVIRONMENT, Limits.DEFAULT.withFuel(1));
      assertThat(((Outcome.Returned) run.outcome()).value()).isEqualTo(term("100"));
    }
  }

  @Test
  void aCallbackLeavesSharedWhatItDoesNotWrite() {
    String program =
        "let x = log 5 in let g = ref (lambda _. x) in {!g, twice (lambda n. 0), (!g) 0, x}";
    for (Engine engine : engines(Strategy.CALL_BY_NEED)) {
      assertThat(observe(program, Strategy.CALL_BY_NEED, engine, BRIEF).calls())
          .containsExactly(0L, 5L);
    }
  }

  @Test
  void aCallbackReadsADefinitionWhosePartsAreShared() {
    List<Function<Long, Long>> kept = new ArrayList<>();
    Calculus keeping = host.define("keep", function(ON_NUMBERS, Codec.BOOLEAN), kept::add);
    String text =
        "p = {pred 3, 1}; c = ref 0; twice (lambda n:Nat. (c := p.1; n + p.1)) + !c; keep (lambda"
            + " _:Nat. p.1);";
    for (Engine engine : engines(Strategy.CALL_BY_NEED)) {
      List<String> lines = new ArrayList<>();
      RunOptions options =
          RunOptions.DEFAULT.withStrategy(Strategy.CALL_BY_NEED).withEngine(engine);

      keeping.parseProgram(Source.of("shared.f", text)).get().run(options, lines::add).get();

      assertThat(lines).contains("7 : Nat");
      assertThat(kept.getLast().apply(0L)).isEqualTo(2);
    }
  }

  @Test
  void aDefinitionIsEvaluatedOnceWhetherOrNotJavaIsGivenIt() {
    String text =
        "p = {log 3, 1}; q = {log 4, 1}; p.1 + q.1 + log 5 + twice (lambda n:Nat. p.1) + q.1;";
    for (Engine engine : engines(Strategy.CALL_BY_NEED)) {
      List<String> lines = new ArrayList<>();
      RunOptions options =
          RunOptions.DEFAULT.withStrategy(Strategy.CALL_BY_NEED).withEngine(engine);
      log.clear();

      host.parseProgram(Source.of("shared.f", text)).get().run(options, lines::add).get();

      assertThat(lines.getLast()).isEqualTo("19 : Nat");
      assertThat(log).containsExactly(3L, 4L, 5L, 3L);
    }
  }

  @Test
  void aCellThatCallbacksExtendCountsOnlyForItsNewParts() {
    String program =
        """
        let c = ref unit in (c := unit; (fix lambda f. lambda n. if n == 0 then (!c).1 else
          if twice (lambda _. (c := {n, !c}; 0)) == 0 then f (n - 1) else 0) 200)\
        """;
    Limits limits = Limits.DEFAULT.withMaxAllocation(10_000);
    for (Strategy strategy : List.of(Strategy.CALL_BY_VALUE, Strategy.CALL_BY_NEED)) {
      for (Engine engine : engines(strategy)) {
        assertThat(observe(program, strategy, engine, limits).outcome())
            .as("%s on %s", strategy, engine)
            .isInstanceOfSatisfying(
                Outcome.Returned.class, it -> assertThat(it.value()).isEqualTo(term("1")));
      }
    }
  }

  @Test
  void aCallOfJavaKeepsNoCellInTheFinalStore() {
    String program =
        "(rec 1500 of 0 ==> unit | succ _ with r ==> (ref 0 := 1; r); twice (lambda n. !(ref n)))";
    for (Strategy strategy : List.of(Strategy.CALL_BY_VALUE, Strategy.CALL_BY_NEED)) {
      for (Engine engine : engines(strategy)) {
        Outcome outcome = observe(program, strategy, engine, Limits.DEFAULT).outcome();
        assertThat(((Outcome.Returned) outcome).store().size()).isEqualTo(1_000);
      }
    }
  }

  @Test
  void aLazyRunThatStartsAgainRepeatsNoCall() {
    Term program =
        term("(ref (log 4) := 0; rec 1500 of 0 ==> unit | succ _ with r ==> (ref 0 := 1; r))")
            .andThen(Term.Loc.of(1_400).deref());

    Outcome outcome = host.evaluator().withStrategy(Strategy.CALL_BY_NEED).evaluate(program);

    assertThat(((Outcome.Returned) outcome).value()).isEqualTo(term("1"));
    assertThat(log).containsExactly(4L);
  }

  @Test
  void aRunThatGetsStuckAfterTooManyCallsIsStoppedByTheJournal() {
    Observed run =
        observe(
            MANY_CALLS + "succ true", Strategy.CALL_BY_VALUE, Engine.ENVIRONMENT, Limits.DEFAULT);

    assertThat(((Outcome.Stopped) run.outcome()).limit()).isEqualTo(Limit.JOURNAL);
    assertThat(run.calls().size()).isEqualTo(100_001);
  }

  @Test
  void largeAnswersFillTheJournalSooner() {
    long calls = Runtime.getRuntime().maxMemory() / 8 / 1_000_000 + 1;
    String program =
        "(fix lambda f. lambda n. if n == 0 then succ true else let _ = text 1000000 in f (n - 1)) "
            + calls;

    Observed run = observe(program, Strategy.CALL_BY_VALUE, Engine.ENVIRONMENT, Limits.DEFAULT);

    assertThat(((Outcome.Stopped) run.outcome()).limit()).isEqualTo(Limit.JOURNAL);
  }

  @Test
  void aPatternTooDeepToTranslateIsHandedOverWhileTheJournalIsWhole() {
    String nested = "{".repeat(100) + "%s" + "}".repeat(100);
    String match =
        "(lambda r. case r of " + nested.formatted("x") + " ==> x) " + nested.formatted("3");

    Observed run =
        observe(
            MANY_CALLS + "let _ = log 1 in " + match,
            Strategy.CALL_BY_VALUE,
            Engine.ENVIRONMENT,
            Limits.DEFAULT);

    assertThat(((Outcome.Returned) run.outcome()).value()).isEqualTo(term("3"));
    assertThat(run.calls().size()).isEqualTo(100_002);
  }

  private Observed observe(String program, Strategy strategy, Engine engine, Limits limits) {
    log.clear();
    Evaluator evaluator = host.evaluator().withStrategy(strategy).withEngine(engine);
    return new Observed(evaluator.withLimits(limits).evaluate(term(program)), List.copyOf(log));
  }

  private static String text(char sort, int height, Random random) {
    if (height == 0 || random.nextInt(8) == 0) {
      return sort == '%' ? "f" : random.nextBoolean() ? "x" : "" + random.nextInt(9);
    }
    List<String> forms = sort == '%' ? FUNCTIONS : NUMBERS;
    StringBuilder text = new StringBuilder("(");
    String form = forms.get(random.nextInt(forms.size()));
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      text.append(c == '$' || c == '%' ? text(c, height - 1, random) : String.valueOf(c));
    }
    return text.append(')').toString();
  }
}
