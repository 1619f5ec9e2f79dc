package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellType;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractObjectAssert;

/**
 * Assertions on a program of the M-calculus. They take at most 1,000,000 steps and visit at most
 * 100,000 states, and fail if that does not decide them.
 */
public final class CellProgramAssert extends AbstractObjectAssert<CellProgramAssert, CellProgram> {
  private CellCalculus calculus = Reduct.cells();
  private Limits limits = Limits.DEFAULT.withFuel(1_000_000).withMaxStates(100_000);

  CellProgramAssert(CellProgram actual) {
    super(actual, CellProgramAssert.class);
  }

  /** Makes the following assertions use the seed, the handlers and the options of a calculus. */
  public CellProgramAssert under(CellCalculus other) {
    calculus = other;
    return this;
  }

  /** Makes the following assertions use other limits. */
  public CellProgramAssert withLimits(Limits other) {
    limits = other;
    return this;
  }

  /**
   * Verifies the cells that the program has or may make, in any order.
   *
   * {@snippet :
   * assertThat(cellProgram("name a, b : cell; a()[b()[]]")).hasCells("b", "a");   // passes
   * assertThat(cellProgram("name a, b : cell; a()[]")).hasCells("a", "b");        // fails
   * }
   */
  public CellProgramAssert hasCells(String... names) {
    isNotNull();
    return same("the cells", Stream.of(names).sorted().toList(), cellsOf(actual));
  }

  /** Verifies that the checker accepts the program. */
  public CellProgramAssert isWellTyped() {
    isNotNull();
    expect(calculus.check(actual));
    return this;
  }

  /** Verifies that the checker rejects the program with this kind of error. */
  public CellProgramAssert isRejectedWith(String kind) {
    isNotNull();
    return failsWith(kind, calculus.check(actual));
  }

  /**
   * Verifies the lines of the outcome of one run.
   *
   * {@snippet :
   * assertThat(cellProgram("output out; out (6 * 7)")).runsTo("out 42");   // passes
   * assertThat(cellProgram("output out; nil")).runsTo("out 42");           // fails
   * }
   */
  public CellProgramAssert runsTo(String... lines) {
    isNotNull();
    CellOutcome outcome = expect(calculus.run(actual, limits).flatMap(CellRun::outcome));
    return same("the outcome", List.of(lines), outcome.lines());
  }

  /**
   * Verifies the outcomes of all schedules, in any order.
   *
   * {@snippet :
   * CellProgram race = cellProgram("untyped; output out; name r; { r = out 1; r = out 2 } | r ()");
   * assertThat(race).hasEndings("{out 1}", "{out 2}");   // passes
   * assertThat(race).hasEndings("{out 1}");              // fails, with a trace to {out 2}
   * }
   */
  public CellProgramAssert hasEndings(String... outcomes) {
    List<CellExploration.Ending> endings = expect(explored().endings());
    for (CellExploration.Ending ending : endings) {
      if (!List.of(outcomes).contains(ending.outcome().toString())) {
        throw failure(
            "the program can also end in %s, by%s", ending.outcome(), lines(ending.trace()));
      }
    }
    List<String> found = endings.stream().map(it -> it.outcome().toString()).sorted().toList();
    return same("the endings", Stream.of(outcomes).sorted().toList(), found);
  }

  /** Verifies that the first error which exploration meets is of this kind. */
  public CellProgramAssert canFailWith(String kind) {
    isNotNull();
    return failsWith(kind, calculus.explore(actual, limits).flatMap(CellExploration::endings));
  }

  /** Verifies that {@code message} is active at some time in some run. */
  public CellProgramAssert canSend(CellProc message) {
    if (!decided(() -> explored().canSend(message))) {
      throw failure("no run sends %s", message);
    }
    return this;
  }

  /** Verifies that {@code message} is active at some time in every run. */
  public CellProgramAssert mustSend(CellProc message) {
    if (!decided(() -> explored().mustSend(message))) {
      throw failure(
          "some run never sends %s; the endings are %s", message, explored().endingsSoFar());
    }
    return this;
  }

  /** Verifies that {@link #canSend} fails. A failure shows a shortest trace to the message. */
  public CellProgramAssert neverSends(CellProc message) {
    return alwaysSatisfies(state -> !state.holds(message));
  }

  /** Verifies an invariant in every reachable state. A failure shows a shortest trace. */
  public CellProgramAssert alwaysSatisfies(Predicate<CellState> invariant) {
    isNotNull();
    expect(calculus.explore(actual, limits, invariant).flatMap(CellExploration::endings));
    return this;
  }

  /**
   * Verifies subject reduction and unicity on the states that the limits let it visit: each is well
   * typed, no transition makes the type grow, and none gets stuck or duplicates a cell.
   */
  public CellProgramAssert keepsItsType() {
    CellExploration exploration = explored();
    if (exploration.traceToFailure().isDefined()) {
      expect(exploration.endings());
    }
    StateGraph<CellState> graph = exploration.graph();
    List<List<String>> types = graph.states().stream().map(it -> cellsOf(it.program())).toList();
    for (int source = 0; source < types.size(); source++) {
      for (StateGraph.Edge edge : graph.edgesFrom(source)) {
        if (!types.get(source).containsAll(types.get(edge.target()))) {
          throw failure(
              "%s makes the type grow from %s to %s, in%n  %s",
              edge.rule(), types.get(source), types.get(edge.target()), graph.states().get(source));
        }
      }
    }
    return this;
  }

  private CellExploration explored() {
    isNotNull();
    return expect(calculus.explore(actual, limits));
  }

  private List<String> cellsOf(CellProgram program) {
    CellType.Cells type =
        calculus
            .check(program)
            .getOrElseThrow(errors -> failure("%s%nin%n  %s", errors.render(), program.process()));
    return type.elements().stream().map(Object::toString).sorted().toList();
  }

  private CellProgramAssert failsWith(String kind, Either<Diagnostics, ?> result) {
    if (result.isRight() || !result.getLeft().first().kind().equals(kind)) {
      throw failure(
          "expected the error %s, but found%n%s", kind, result.<Object>fold(it -> it, it -> it));
    }
    return this;
  }

  private CellProgramAssert same(String what, List<String> expected, List<String> found) {
    if (!expected.equals(found)) {
      throw failureWithActualExpected(
          found, expected, "expected %s%s%nbut found%s", what, lines(expected), lines(found));
    }
    return this;
  }

  private boolean decided(Supplier<Boolean> question) {
    try {
      return question.get();
    } catch (DiagnosticException undecided) {
      throw failure("%s", undecided.getMessage());
    }
  }

  private <T> T expect(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(errors -> failure("%s", errors.render()));
  }

  private static String lines(List<?> items) {
    return items.isEmpty()
        ? " (none)"
        : items.stream().map("%n  %s"::formatted).collect(Collectors.joining());
  }
}
