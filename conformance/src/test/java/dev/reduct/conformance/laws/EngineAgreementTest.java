package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Strategies;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.search.Counterexample;
import dev.reduct.metatheory.search.Shrinking;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine ends as the small-step engine does, and so as every other: in result and store. */
class EngineAgreementTest {
  private static final Limits SHORT = Limits.DEFAULT.withFuel(TRIALS.fuel());
  private static final Limits AMPLE = Limits.DEFAULT.withFuel(1_000 * TRIALS.fuel());
  private static final Set<Engine> ONLY_BY_VALUE = Set.of(Engine.MACHINE, Engine.COMPILED);

  static Stream<Arguments> languagesAndStrategies() {
    return Laws.all().stream()
        .flatMap(
            calculus -> strategiesFor(calculus).map(strategy -> arguments(calculus, strategy)));
  }

  /** The other languages are parts of the full one, and are spared the rarer strategies. */
  private static Stream<Strategy> strategiesFor(Calculus calculus) {
    boolean takesAll = calculus.name().equals("full") || !calculus.isTyped();
    return Strategy.all().stream()
        .filter(it -> takesAll || Strategies.isWeak(it) || it == Strategy.NORMAL_ORDER);
  }

  @ParameterizedTest
  @MethodSource("languagesAndStrategies")
  void enginesAgreeOnWellTypedTerms(Calculus calculus, Strategy strategy) {
    List<Outcome> outcomes = new ArrayList<>();

    TermGenerator.wellTyped(calculus)
        .check(TRIALS, term -> outcomes.add(agreed(strategy, Laws.runnable(calculus, term))));

    assertThat(outcomes)
        .filteredOn(Outcome.Returned.class::isInstance)
        .hasSizeGreaterThan(TRIALS.count() / 3);
  }

  @ParameterizedTest
  @MethodSource("dev.reduct.core.Strategy#all")
  void enginesAgreeOnIllTypedMutants(Strategy strategy) {
    List<Outcome> outcomes = new ArrayList<>();
    Stream<Term> mutants =
        TermGenerator.wellTyped(Reduct.core()).stream(TRIALS.seed())
            .limit(3L * TRIALS.count())
            .flatMap(term -> Mutants.of(Laws.runnable(Reduct.core(), term)).stream());

    Option<Counterexample<Term, Throwable>> found =
        Counterexample.search(
            mutants,
            mutant -> Option.of(catchThrowable(() -> outcomes.add(agreed(strategy, mutant)))),
            Shrinking::smaller);

    found.forEach(it -> fail("the engines differ on " + it.input(), it.failure()));
    // Under binders a stuck term is a normal form.
    if (Strategies.isWeak(strategy)) {
      assertThat(outcomes)
          .filteredOn(Outcome.Stuck.class::isInstance)
          .hasSizeGreaterThan(TRIALS.count() / 2);
    }
  }

  @Test
  void enginesAgreeOnALongProgram() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/engines/rare-paths.f"));
    Program program = Reduct.core().parseProgram(Source.of("rare-paths.f", text)).get();
    RunOptions options = RunOptions.DEFAULT.withPrintsStore(true);
    List<String> expected = output(program, options.withEngine(Engine.SMALL_STEP));

    assertThat(output(program, options.withEngine(Engine.ENVIRONMENT))).isEqualTo(expected);
    assertThat(output(program, options.withEngine(Engine.COMPILED))).isEqualTo(expected);
    assertThat(output(program, options)).isEqualTo(expected);
  }

  private static List<String> output(Program program, RunOptions options) {
    List<String> lines = new ArrayList<>();
    program.run(options, lines::add).getOrElseThrow(Diagnostics::toException);
    return lines;
  }

  private static Outcome agreed(Strategy strategy, Term term) {
    Evaluator evaluator = Reduct.core().evaluator().withStrategy(strategy);
    Outcome expected = evaluator.withEngine(Engine.SMALL_STEP).withLimits(SHORT).evaluate(term);
    if (expected instanceof Outcome.Stopped) {
      return expected;
    }
    for (Engine engine : Engine.all()) {
      if (strategy == Strategy.CALL_BY_VALUE || !ONLY_BY_VALUE.contains(engine)) {
        assertThat(evaluator.withEngine(engine).withLimits(AMPLE).evaluate(term))
            .as("%s", engine)
            .isEqualTo(expected);
      }
    }
    assertThat(evaluator.withLimits(AMPLE).evaluate(term))
        .as("the default engine")
        .isEqualTo(expected);
    return expected;
  }
}
