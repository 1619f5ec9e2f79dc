package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Configuration;
import dev.reduct.core.Counts;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.derivation.Derivation;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each strategy is the textbook's, on every engine, and its counts are those of its steps. */
class StrategiesTest {
  private static final int FUEL = 25;
  private static final List<String> PURE = pureTerms();
  private static final Evaluator EVALUATOR =
      Reduct.core().evaluator().withLimits(Limits.DEFAULT.withFuel(TRIALS.fuel()));

  @ParameterizedTest
  @MethodSource("dev.reduct.core.Strategy#all")
  void resultsAndBetasAreTheTextbooks(Strategy strategy) {
    RunOptions options =
        RunOptions.DEFAULT.withStrategy(strategy).withLimits(Limits.DEFAULT.withFuel(FUEL));
    long betas = 0;
    for (String text : PURE) {
      Textbook textbook = new Textbook(FUEL);
      Term expected;
      try {
        expected = textbook.reduce(strategy, termOf(text));
      } catch (Textbook.OutOfFuel loops) {
        assertThat(run(text, options.withPrintsCounts(true)).getLeft().first().kind())
            .as(text)
            .isEqualTo("out-of-fuel");
        continue;
      }
      Counts counts = run(text, options.withPrintsCounts(true)).get().counts().get();
      assertThat(counts.betas()).as(text).isEqualTo(textbook.betas);
      assertThat(valueOf(counts.outcome())).as(text).isEqualTo(expected);
      for (Engine engine : Engine.all().stream().filter(it -> it.supports(strategy)).toList()) {
        Outcome outcome =
            run(text, options.withEngine(engine).withLimits(Limits.DEFAULT)).get().outcome().get();
        assertThat(valueOf(outcome)).as("%s on %s", text, engine).isEqualTo(expected);
      }
      betas += textbook.betas;
    }
    assertThat(betas).isGreaterThan(PURE.size());
  }

  @Test
  void theFastEngineContractsJustTheRedexesOfAnEagerOrHeadStrategy() {
    for (Strategy strategy :
        List.of(Strategy.APPLICATIVE, Strategy.HYBRID_APPLICATIVE, Strategy.HEAD)) {
      RunOptions options =
          RunOptions.DEFAULT.withStrategy(strategy).withLimits(Limits.DEFAULT.withFuel(FUEL));
      for (String text : PURE) {
        assertThat(
                run(text, options.withEngine(Engine.ENVIRONMENT))
                    .map(CommandResult::stepCount)
                    .toOption())
            .as("%s by %s", text, strategy)
            .isEqualTo(
                run(text, options.withEngine(Engine.SMALL_STEP))
                    .map(CommandResult::stepCount)
                    .toOption());
      }
    }
  }

  @Test
  void choosingTheFirstRedexIsNormalOrder() {
    Evaluator first = EVALUATOR.withStrategy(Strategy.choosing(List::getFirst));
    Evaluator normal = EVALUATOR.withStrategy(Strategy.NORMAL_ORDER);
    for (String text : PURE) {
      Term term = termOf(text);
      assertThat(first.steps(term).limit(FUEL).map(Step::after))
          .as(text)
          .isEqualTo(normal.steps(term).limit(FUEL).map(Step::after).toList());
    }
  }

  @Test
  void everyChoiceIsAStepThatExploringFinds() {
    Random random = new Random(TRIALS.seed());
    Evaluator any =
        EVALUATOR.withStrategy(Strategy.choosing(all -> all.get(random.nextInt(all.size()))));
    Evaluator exploring = EVALUATOR.withLimits(Limits.DEFAULT.withMaxStates(40));
    TermGenerator.wellTyped(Reduct.core())
        .check(
            TRIALS,
            generated -> {
              Term term = Laws.runnable(Reduct.core(), generated);
              List<Configuration> reached =
                  any.steps(term)
                      .limit(1)
                      .map(it -> new Configuration(it.after(), it.store()))
                      .toList();
              assertThat(exploring.explore(term).states()).containsAll(reached);
            });
  }

  @ParameterizedTest
  @MethodSource("dev.reduct.core.Strategy#all")
  void countsAndDerivationsAreThoseOfTheSteps(Strategy strategy) {
    Evaluator evaluator = EVALUATOR.withStrategy(strategy);
    TermGenerator.wellTyped(Reduct.core())
        .check(
            TRIALS,
            generated -> {
              Term term = Laws.runnable(Reduct.core(), generated);
              List<Step> steps = evaluator.steps(term).toList();
              Counts counts = evaluator.count(term);
              long betas = steps.stream().filter(it -> it.rule().equals("E-AppAbs")).count();

              assertThat(counts.outcome())
                  .isEqualTo(evaluator.withEngine(Engine.SMALL_STEP).evaluate(term));
              assertThat(counts.betas()).isEqualTo(betas);
              assertThat(counts.otherContractions()).isEqualTo(steps.size() - betas);
              assertThat(steps).allMatch(it -> it.path().size() <= counts.deepestStack());
              assertThat(evaluator.derive(term).map(it -> uses("B-AppAbs", it)).toOption())
                  .isEqualTo(Option.when(!(counts.outcome() instanceof Outcome.Stopped), betas));
            });
  }

  @Test
  void eachStateOfATraceByNeedIsATermWithTheSameNormalForm() {
    for (Strategy strategy : List.of(Strategy.CALL_BY_NEED, Strategy.STRONG_CALL_BY_NEED)) {
      RunOptions options =
          RunOptions.DEFAULT
              .withVerb(Verb.TRACE)
              .withStrategy(strategy)
              .withLimits(Limits.DEFAULT.withFuel(8));
      for (String text : PURE) {
        Outcome normal = EVALUATOR.withStrategy(Strategy.NORMAL_ORDER).evaluate(termOf(text));
        List<String> lines = new ArrayList<>();
        program(text).run(options.withPrintsNames(text.length() % 2 == 0), lines::add);
        for (String line : normal instanceof Outcome.Returned ? lines : List.<String>of()) {
          assertThat(run(line.replace("--> ", ""), RunOptions.DEFAULT).get().outcome().get())
              .as(line)
              .isEqualTo(normal);
        }
      }
    }
  }

  private static long uses(String rule, Derivation derivation) {
    return (derivation.rule().equals(rule) ? 1 : 0)
        + derivation.premises().stream().mapToLong(it -> uses(rule, it)).sum();
  }

  private static Program program(String text) {
    return Reduct.core().parseProgram(Dialect.LAM, Source.of("term.lam", text)).get();
  }

  private static Either<Diagnostics, CommandResult> run(String text, RunOptions options) {
    return program(text).results(options, line -> {}).findFirst().orElseThrow();
  }

  private static Term termOf(String text) {
    return Reduct.untyped().parse(text.replace("\\", "lambda ")).get();
  }

  private static Term valueOf(Outcome outcome) {
    return outcome instanceof Outcome.Stuck neutral
        ? neutral.term()
        : ((Outcome.Returned) outcome).value();
  }

  /** Returns open and closed terms with many redexes, whose binders hide each other. */
  private static List<String> pureTerms() {
    Random random = new Random(TRIALS.seed());
    return IntStream.range(0, 8 * TRIALS.count())
        .mapToObj(i -> pure(5 + i % 20, i % 2 == 0 ? "" : "x", random))
        .toList();
  }

  private static String pure(int size, String scope, Random random) {
    if (size <= 1 && !scope.isEmpty()) {
      return String.valueOf(scope.charAt(random.nextInt(scope.length())));
    }
    if (size <= 1 || random.nextInt(4) == 0) {
      return lambda(size, scope, random);
    }
    int left = 1 + random.nextInt(size - 1);
    String function =
        random.nextBoolean() ? lambda(left, scope, random) : pure(left, scope, random);
    return "(" + function + " " + pure(size - left, scope, random) + ")";
  }

  private static String lambda(int size, String scope, Random random) {
    char variable = "xyz".charAt(random.nextInt(3));
    return "(\\" + variable + ". " + pure(size - 1, scope + variable, random) + ")";
  }
}
