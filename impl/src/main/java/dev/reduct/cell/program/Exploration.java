package dev.reduct.cell.program;

import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.display.internal.CodePoints;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The class behind {@link CellExploration}. */
final class Exploration implements CellExploration {
  private static final int ENDINGS_IN_A_REPORT = 10;
  private static final int STEPS_IN_A_REPORT = 1_000;

  private final Setting setting;
  private final StateGraph<CellState> graph;
  private final Option<Report> error;
  private final Search search;

  Exploration(Setting setting, StateGraph<CellState> graph, Option<Report> error, Search search) {
    this.setting = setting;
    this.graph = graph;
    this.error = error;
    this.search = search;
  }

  @Override
  public Either<Diagnostics, List<Ending>> endings() {
    return graph.isComplete() ? Rejection.caught(this::findEndings) : Either.left(whyIncomplete());
  }

  @Override
  public List<Ending> endingsSoFar() {
    return Rejection.orThrow(this::findEndings);
  }

  @Override
  public StateGraph<CellState> graph() {
    return graph;
  }

  @Override
  public Option<List<CellStep>> traceToFailure() {
    return graph
        .found()
        .map(graph::pathTo)
        .map(
            path ->
                replayed(
                    () -> error.isDefined() ? search.replayToFailure(path) : search.replay(path)));
  }

  @Override
  public List<CellStep> traceTo(CellState state) {
    return replayed(() -> search.replay(graph.pathTo(state)));
  }

  @Override
  public boolean canReach(Predicate<CellState> wanted) {
    if (graph.states().stream().anyMatch(wanted)) {
      return true;
    }
    if (!graph.isComplete()) {
      throw whyIncomplete().toException();
    }
    return false;
  }

  @Override
  public boolean mustReach(Predicate<CellState> wanted) {
    return Inevitability.of(graph, wanted).getOrElseThrow(() -> whyIncomplete().toException());
  }

  @Override
  public String toString() {
    return endings().fold(Diagnostics::render, List::toString);
  }

  private List<Ending> findEndings() {
    Map<String, Ending> nearest = new TreeMap<>(CodePoints::compare);
    for (CellState state : graph.finalStates()) {
      CellOutcome outcome = ((State) state).observe();
      nearest.putIfAbsent(outcome.toString(), new Found(outcome, state));
    }
    return List.copyOf(nearest.values());
  }

  private Diagnostics whyIncomplete() {
    if (error.isEmpty() && graph.limit().isDefined()) {
      return Diagnostics.of(withFindings(setting.stoppedBy(graph.limit().get())));
    }
    Report report =
        error.getOrElse(() -> setting.report("broken-invariant", "a state breaks the invariant"));
    return Diagnostics.of(traceToFailure().fold(() -> report, trace -> withTrace(report, trace)));
  }

  private Report withFindings(Report stopped) {
    List<Ending> endings = Rejection.caught(this::findEndings).getOrElse(List.of());
    Report report =
        stopped.withNote(
            "the search is not complete; so far: states %d, transitions %d, endings %d"
                .formatted(graph.states().size(), graph.transitionCount(), endings.size()));
    if (search.filledHeap(graph)) {
      report = report.withNote("the heap has no room for more states");
    }
    for (Ending ending : endings.subList(0, Math.min(endings.size(), ENDINGS_IN_A_REPORT))) {
      report = report.withNote("one ending is " + ending);
    }
    return report;
  }

  private static Report withTrace(Report report, List<CellStep> trace) {
    if (trace.isEmpty()) {
      return report.withNote("this happens before any step");
    }
    StringJoiner lines = new StringJoiner("\n    ").add("a shortest trace to this:");
    int skipped = Math.max(0, trace.size() - STEPS_IN_A_REPORT);
    if (skipped > 0) {
      lines.add("(" + skipped + " earlier steps)");
    }
    trace.subList(skipped, trace.size()).forEach(step -> lines.add(step.toString()));
    return report.withNote(lines.toString());
  }

  /** A replay repeats steps that were within the limits, so only an interrupt can stop it. */
  private List<CellStep> replayed(Supplier<List<CellStep>> replay) {
    return Rejection.orThrow(() -> setting.within(replay));
  }

  private final class Found implements Ending {
    private final CellOutcome outcome;
    private final CellState state;

    Found(CellOutcome outcome, CellState state) {
      this.outcome = outcome;
      this.state = state;
    }

    @Override
    public CellOutcome outcome() {
      return outcome;
    }

    @Override
    public CellState state() {
      return state;
    }

    @Override
    public List<CellStep> trace() {
      return traceTo(state);
    }

    @Override
    public String toString() {
      return outcome.toString();
    }
  }
}
