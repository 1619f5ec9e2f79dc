package dev.reduct.cli;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The M-calculus. */
final class CellLanguage implements Language {
  private static final long DEFAULT_FUEL = 100_000_000;

  @Override
  public String extension() {
    return "mcalc";
  }

  @Override
  public Task prepare(Request request) {
    request.allowOnly(this, Flag.UNTYPED, Flag.SEED, Flag.INTERLEAVE, Flag.STRICT, Flag.STATS);
    CellCalculus calculus =
        Reduct.cells()
            .withSeed(request.get(Flag.SEED).getOrElse(0L))
            .withInterleavedEvaluation(request.has(Flag.INTERLEAVE))
            .withStrictDelivery(request.has(Flag.STRICT));
    Limits limits =
        request.has(Flag.FUEL)
            ? request.limits()
            : request.limits().withFuel(Math.min(request.limits().fuel(), DEFAULT_FUEL));
    Verbs verbs = new Verbs(calculus, limits, request.has(Flag.STATS));
    BiFunction<CellProgram, Terminal, Either<Diagnostics, List<String>>> verb =
        switch (request.verb()) {
          case CHECK -> (program, terminal) -> verbs.check(program);
          case DERIVE -> verbs::derive;
          case RUN ->
              (program, terminal) -> verbs.result(calculus.trace(program, limits, step -> {}));
          case TRACE -> verbs::trace;
          case EXPLORE -> verbs::explore;
          default ->
              throw new UsageException(
                  "`" + request.verb() + "` does not apply to .mcalc programs");
        };
    return (source, terminal) ->
        calculus
            .parseProgram(source)
            .map(program -> request.has(Flag.UNTYPED) ? program.withTyped(false) : program)
            .flatMap(program -> verb.apply(program, terminal))
            .peek(lines -> lines.forEach(terminal::print))
            .fold(terminal::report, lines -> Exit.DONE);
  }

  /** Each verb gives the lines of its result. */
  private record Verbs(CellCalculus calculus, Limits limits, boolean printsStats) {
    Either<Diagnostics, List<String>> check(CellProgram program) {
      return program.isTyped()
          ? calculus.check(program).map(type -> List.of(type.toString()))
          : Either.right(List.of("untyped"));
    }

    Either<Diagnostics, List<String>> derive(CellProgram program, Terminal terminal) {
      return program.isTyped()
          ? calculus
              .derive(program)
              .peek(derivation -> terminal.display().show(derivation))
              .map(shown -> List.of())
          : check(program);
    }

    Either<Diagnostics, List<String>> trace(CellProgram program, Terminal terminal) {
      return result(
          terminal.draws()
              ? calculus.scenes(program, limits, scene -> terminal.display().show(scene))
              : calculus.trace(program, limits, step -> terminal.print(step.toString())));
    }

    Either<Diagnostics, List<String>> result(Either<Diagnostics, CellRun> ended) {
      return ended.flatMap(
          run -> run.outcome().map(it -> withStats(it.lines(), "steps " + run.stepCount())));
    }

    Either<Diagnostics, List<String>> explore(CellProgram program, Terminal terminal) {
      return calculus
          .explore(program, limits)
          .peek(
              exploration -> {
                if (terminal.draws()) {
                  terminal.display().show(exploration.graph(), CellState::toString);
                }
              })
          .flatMap(
              exploration ->
                  exploration
                      .endings()
                      .peek(endings -> explainUndeliverable(endings, terminal, exploration.graph()))
                      .map(endings -> summary(endings, exploration.graph())));
    }

    private List<String> summary(
        List<CellExploration.Ending> endings, StateGraph<CellState> graph) {
      List<String> lines = new ArrayList<>();
      endings.forEach(ending -> lines.add(ending.outcome().toString()));
      if (graph.hasCycle()) {
        lines.add("loops");
      }
      return withStats(
          lines, "states " + graph.states().size() + " transitions " + graph.transitionCount());
    }

    private List<String> withStats(List<String> lines, String stats) {
      return printsStats ? Stream.concat(lines.stream(), Stream.of(stats)).toList() : lines;
    }

    private static void explainUndeliverable(
        List<CellExploration.Ending> endings, Terminal terminal, StateGraph<CellState> graph) {
      endings.stream()
          .filter(ending -> !ending.outcome().undeliverable().isEmpty())
          .min(Comparator.comparing(ending -> graph.numberOf(ending.state()).get()))
          .ifPresent(
              nearest -> {
                terminal.complain("note: a shortest trace to " + nearest.outcome() + ":");
                nearest.trace().forEach(step -> terminal.complain("  " + step));
              });
    }
  }
}
