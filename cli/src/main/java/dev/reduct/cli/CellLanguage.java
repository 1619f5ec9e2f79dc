package dev.reduct.cli;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** The M-calculus. */
final class CellLanguage implements Language {
  private static final long DEFAULT_FUEL = 100_000_000;

  @Override
  public String extension() {
    return "mcalc";
  }

  @Override
  public Task prepare(Request request) {
    switch (request.verb()) {
      case CHECK, DERIVE -> request.allowOnly(this, Flag.UNTYPED);
      case EXPLORE ->
          request.allowOnly(this, Flag.UNTYPED, Flag.INTERLEAVE, Flag.STRICT, Flag.STATS);
      default ->
          request.allowOnly(
              this, Flag.UNTYPED, Flag.SEED, Flag.INTERLEAVE, Flag.STRICT, Flag.STATS);
    }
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
    BiFunction<CellProgram, Terminal, Either<Diagnostics, ?>> verb =
        switch (request.verb()) {
          case CHECK -> verbs::check;
          case DERIVE -> verbs::derive;
          case RUN -> verbs::run;
          case TRACE -> verbs::trace;
          case EXPLORE -> verbs::explore;
          default -> throw request.wrongVerb(this);
        };
    return (source, terminal) ->
        calculus
            .parseProgram(source)
            .map(program -> request.has(Flag.UNTYPED) ? program.withTyped(false) : program)
            .flatMap(program -> verb.apply(program, terminal))
            .fold(terminal::report, printed -> Exit.DONE);
  }

  /** Each verb prints its result, or gives the reason why there is none. */
  private record Verbs(CellCalculus calculus, Limits limits, boolean printsStats) {
    Either<Diagnostics, ?> check(CellProgram program, Terminal terminal) {
      if (!program.isTyped()) {
        terminal.print("untyped");
        return Either.right(program);
      }
      return calculus
          .check(program)
          .peek(type -> terminal.print(type.toString()))
          .peek(type -> terminal.emit(() -> new Event("result").with("type", type)));
    }

    Either<Diagnostics, ?> derive(CellProgram program, Terminal terminal) {
      return program.isTyped()
          ? calculus.derive(program).peek(derivation -> terminal.display().show(derivation))
          : check(program, terminal);
    }

    Either<Diagnostics, ?> run(CellProgram program, Terminal terminal) {
      return calculus.run(program, limits).flatMap(run -> print(run, terminal));
    }

    Either<Diagnostics, ?> trace(CellProgram program, Terminal terminal) {
      Either<Diagnostics, CellRun> ended =
          terminal.draws()
              ? calculus.traceScenes(program, limits, scene -> terminal.display().show(scene))
              : calculus.trace(program, limits, step -> terminal.print(step.toString()));
      return ended.flatMap(run -> print(run, terminal));
    }

    Either<Diagnostics, ?> explore(CellProgram program, Terminal terminal) {
      return calculus
          .explore(program, terminal.counting(limits))
          .flatMap(exploration -> print(exploration, terminal));
    }

    private Either<Diagnostics, ?> print(CellRun run, Terminal terminal) {
      return run.outcome()
          .peek(
              outcome -> {
                outcome.lines().forEach(terminal::print);
                if (printsStats) {
                  terminal.print("steps " + run.stepCount());
                }
                terminal.emit(() -> result(outcome).with("steps", run.stepCount()));
              });
    }

    private static Event result(CellOutcome outcome) {
      List<String> lines = outcome.lines();
      int outputs = outcome.outputs().size();
      int messages = outputs + outcome.undeliverable().size();
      return new Event("result")
          .with("outputs", lines.subList(0, outputs))
          .with("undeliverable", withoutFirstWord(lines.subList(outputs, messages)))
          .with("cells", withoutFirstWord(lines.subList(messages, lines.size())));
    }

    private static List<String> withoutFirstWord(List<String> lines) {
      return lines.stream().map(line -> line.substring(line.indexOf(' ') + 1)).toList();
    }

    private Either<Diagnostics, ?> print(CellExploration exploration, Terminal terminal) {
      StateGraph<CellState> graph = exploration.graph();
      if (terminal.draws()) {
        terminal.display().show(graph, CellState::toString);
      }
      return exploration
          .endings()
          .peek(
              endings -> {
                explainUndeliverable(endings, terminal, graph);
                endings.forEach(ending -> terminal.print(ending.outcome().toString()));
                if (graph.hasCycle()) {
                  terminal.print("loops");
                }
                if (printsStats) {
                  terminal.print(
                      "states "
                          + graph.states().size()
                          + " transitions "
                          + graph.transitionCount());
                }
              });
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
