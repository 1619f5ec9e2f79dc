package dev.reduct.conformance.cell;

import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.cellProgram;
import static dev.reduct.dsl.Cells.definition;
import static dev.reduct.dsl.Cells.parallel;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws of the M-calculus, on random programs. */
class CellLawsTest {
  private static final Trials TRIALS =
      Trials.DEFAULT.withCount(Integer.getInteger("reduct.cell.trials", 150));
  private static final Limits LIMITS = Limits.DEFAULT.withMaxStates(150).withFuel(300);
  private static final CellCalculus CELLS = Reduct.cells();
  private static final CellGenerator TYPED = CellGenerator.wellTyped();

  @Test
  void aPrintedProgramParsesBackToItself() {
    CellGenerator.unchecked()
        .check(TRIALS, program -> assertThat(cellProgram(program.toString())).isEqualTo(program));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWellTypedProgramKeepsItsTypeAndItsCellsUnique(boolean interleaves) {
    CellCalculus calculus = CELLS.withInterleavedEvaluation(interleaves);
    Limits few = LIMITS.withMaxStates(60);

    TYPED.check(
        TRIALS, program -> assertThat(program).under(calculus).withLimits(few).keepsItsType());
  }

  @Test
  void withoutTheCheckerTheSameProgramsDoDuplicateCells() {
    Stream<String> errors =
        CellGenerator.unchecked().stream(0)
            .limit(TRIALS.count())
            .map(program -> CELLS.run(program, LIMITS).flatMap(CellRun::outcome))
            .filter(Either::isLeft)
            .map(outcome -> outcome.getLeft().first().kind());

    assertThat(errors).contains("duplicate-cell").isSubsetOf("duplicate-cell", "out-of-fuel");
  }

  @Test
  void equivalentProcessesAreOneStateWithTheSameSuccessors() {
    TYPED.check(
        TRIALS,
        program -> {
          CellProgram other = program.withProcess(rearranged(program.process()));

          assertThat(other.process()).isEquivalentTo(program.process());
          assertThat(successors(other)).isEqualTo(successors(program));
          assertThat(CELLS.check(other)).isEqualTo(CELLS.check(program));
        });
  }

  @Test
  void aStateIsTheStateOfItsOwnProgram() {
    TYPED.check(
        TRIALS,
        program -> {
          CellState state = CELLS.run(program, LIMITS.withFuel(12)).get().state();
          CellState again = CELLS.start(cellProgram(state.program().toString())).get();

          assertThat(again).isEqualTo(state).hasSameHashCodeAs(state);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachStepOfTheMachineIsAStepOfTheDefinition(boolean interleaves) {
    CellCalculus calculus = CELLS.withInterleavedEvaluation(interleaves).withSeed(5);

    TYPED.check(
        TRIALS,
        program -> {
          CellState state = calculus.start(program).get();
          for (int fuel = 1; fuel <= 20 && !state.successors().get().isEmpty(); fuel++) {
            List<CellStep> steps = new ArrayList<>();
            CellRun run = calculus.trace(program, LIMITS.withFuel(fuel), steps::add).get();

            assertThat(steps).hasSize(fuel);
            assertThat(successors(state))
                .contains(new Transition<>(steps.getLast().toString(), run.state()));
            state = run.state();
          }
        });
  }

  @Test
  void aRunEndsInAnEndingOfTheExplorationAndThatInAnInterleavedOne() {
    AtomicInteger compared = new AtomicInteger();

    TYPED.check(
        TRIALS,
        program -> {
          for (List<CellOutcome> endings : outcomes(CELLS, program)) {
            for (int seed = 0; seed < 4; seed++) {
              CellRun run = CELLS.withSeed(seed).run(program, LIMITS).get();
              run.outcome().forEach(outcome -> assertThat(endings).contains(outcome));
            }
            for (List<CellOutcome> more :
                outcomes(CELLS.withInterleavedEvaluation(true), program)) {
              assertThat(endings).isSubsetOf(more);
              compared.incrementAndGet();
            }
          }
        });

    assertThat(compared.get()).isGreaterThan(TRIALS.count() / 10);
  }

  @Test
  void aSeedDecidesTheRun() {
    TYPED.check(TRIALS, program -> assertThat(trace(program, 3)).isEqualTo(trace(program, 3)));

    assertThat(TYPED.stream(0).limit(20)).anyMatch(it -> !trace(it, 3).equals(trace(it, 4)));
  }

  @Test
  void stepsOfEvaluationCommute() {
    TYPED.check(
        TRIALS,
        program -> {
          Set<CellState> ends = new HashSet<>();
          for (int seed = 0; seed < 4; seed++) {
            ends.add(evaluated(CELLS.start(program).get(), new Random(seed)));
          }

          assertThat(ends).hasSize(1);
        });
  }

  @Test
  void theProgramsUseEveryRule() {
    Set<String> rules = new TreeSet<>();
    for (CellProgram program : TYPED.withMaxSize(30).stream(0).limit(400).toList()) {
      CELLS.trace(program, LIMITS, step -> rules.add(step.rule()));
    }

    assertThat(rules).hasSize(23);
  }

  @Test
  void aFailingProgramIsShrunk() {
    assertThatThrownBy(
            () ->
                TYPED.check(TRIALS, it -> assertThat(it.process().toString()).doesNotContain("b(")))
        .hasMessageContaining("\n  b()[]\n");
  }

  private static CellState evaluated(CellState start, Random random) {
    CellState state = start;
    List<CellStep> steps = state.successors().get();
    while (!steps.isEmpty() && steps.getFirst().subjects().isEmpty()) {
      state = state.take(steps.get(random.nextInt(steps.size()))).get();
      steps = state.successors().get();
    }
    return state;
  }

  private static List<String> trace(CellProgram program, long seed) {
    List<String> lines = new ArrayList<>();
    CELLS.withSeed(seed).trace(program, LIMITS, step -> lines.add(step.toString()));
    return lines;
  }

  private static Either<Diagnostics, List<CellOutcome>> outcomes(
      CellCalculus calculus, CellProgram program) {
    return calculus
        .explore(program, LIMITS)
        .flatMap(CellExploration::endings)
        .map(endings -> endings.stream().map(CellExploration.Ending::outcome).toList());
  }

  private static Set<Transition<CellState>> successors(CellProgram program) {
    return successors(CELLS.withInterleavedEvaluation(true).start(program).get());
  }

  private static Set<Transition<CellState>> successors(CellState state) {
    return state.successors().get().stream()
        .map(step -> new Transition<>(step.toString(), state.take(step).get()))
        .collect(Collectors.toSet());
  }

  /** Shuffles and regroups every composition, adds a nil to it, and splits every definition. */
  private static CellProc rearranged(CellProc process) {
    Random random = new Random(1);
    return CellProc.SYNTAX.rewrite(
        process,
        part ->
            switch (part) {
              case CellProc.Parallel composition -> {
                List<CellProc> items = new ArrayList<>(composition.items());
                items.add(INERT);
                Collections.shuffle(items, random);
                yield parallel(
                    parallel(items.subList(0, 2)), parallel(items.subList(2, items.size())));
              }
              case CellProc.Define define ->
                  parallel(
                      define.reactions().reversed().stream().map(it -> definition(it)).toList());
              default -> part;
            });
  }
}
