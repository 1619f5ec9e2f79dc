package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellOutcome;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellType;
import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.value.Itemized;
import java.util.Comparator;
import java.util.List;

/** The M-calculus. */
final class CellLanguage extends Language {
  private static final long DEFAULT_FUEL = 100_000_000;

  CellLanguage() {
    super("mcalc");
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return switch (verb) {
      case CHECK, DERIVE -> List.of(Flags.UNTYPED);
      case EXPLORE -> List.of(Flags.UNTYPED, Flags.INTERLEAVE, Flags.STRICT, Flags.STATS);
      case TRACE ->
          List.of(
              Flags.UNTYPED, Flags.SEED, Flags.INTERLEAVE, Flags.STRICT, Flags.STATS, Flags.STATES);
      default -> List.of(Flags.UNTYPED, Flags.SEED, Flags.INTERLEAVE, Flags.STRICT, Flags.STATS);
    };
  }

  @Override
  Task prepare(Request request) {
    checkOptions(request);
    CellCalculus calculus =
        Reduct.cells()
            .withSeed(request.get(Flags.SEED).getOrElse(0L))
            .withInterleavedEvaluation(request.has(Flags.INTERLEAVE))
            .withStrictDelivery(request.has(Flags.STRICT));
    Limits given = request.limits();
    Limits limits =
        request.has(Flags.FUEL) ? given : given.withFuel(Math.min(given.fuel(), DEFAULT_FUEL));
    checkVerb(request);
    return (source, terminal) -> {
      CellProgram parsed = orThrow(calculus.parseProgram(source));
      CellProgram program = request.has(Flags.UNTYPED) ? parsed.withTyped(false) : parsed;
      Verbs verbs = new Verbs(calculus, limits, request.has(Flags.STATS), terminal);
      switch (request.verb()) {
        case CHECK, DERIVE -> verbs.check(program, request.verb() == Subcommand.DERIVE);
        case TRACE -> verbs.trace(program);
        case EXPLORE -> verbs.explore(program);
        default -> verbs.print(orThrow(calculus.run(program, limits)));
      }
      return Exit.DONE;
    };
  }

  private record Verbs(
      CellCalculus calculus, Limits limits, boolean printsStats, Terminal terminal) {
    void check(CellProgram program, boolean derives) {
      if (!program.isTyped()) {
        terminal.print("untyped");
      } else if (derives) {
        terminal.display().show(orThrow(calculus.derive(program)));
      } else {
        CellType type = orThrow(calculus.check(program));
        terminal.print(type.toString());
        terminal.emit(() -> new Event("result").with("type", type));
      }
    }

    void trace(CellProgram program) {
      print(
          orThrow(
              terminal.showsStates()
                  ? calculus.traceScenes(program, limits, terminal::show)
                  : calculus.trace(program, limits, step -> terminal.print(step.toString()))));
    }

    void print(CellRun run) {
      CellOutcome outcome = orThrow(run.outcome());
      outcome.lines().forEach(terminal::print);
      if (printsStats) {
        terminal.print("steps " + run.stepCount());
      }
      terminal.emit(
          () -> new Event("result", ((Itemized) outcome).items()).with("steps", run.stepCount()));
    }

    void explore(CellProgram program) {
      CellExploration exploration = orThrow(calculus.explore(program, terminal.counting(limits)));
      StateGraph<CellState> graph = exploration.graph();
      terminal.draw(graph, CellState::toString);
      List<CellExploration.Ending> endings = orThrow(exploration.endings());
      endings.stream()
          .filter(ending -> !ending.outcome().undeliverable().isEmpty())
          .min(Comparator.comparing(ending -> graph.numberOf(ending.state()).get()))
          .ifPresent(this::explainUndeliverable);
      endings.forEach(ending -> terminal.print(ending.outcome().toString()));
      if (graph.hasCycle()) {
        terminal.print("loops");
      }
      if (printsStats) {
        terminal.print(sizeOf(graph));
      }
    }

    private void explainUndeliverable(CellExploration.Ending nearest) {
      terminal.complain("note: a shortest trace to " + nearest.outcome() + ":");
      nearest.trace().forEach(step -> terminal.complain("  " + step));
    }
  }
}
