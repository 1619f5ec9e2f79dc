package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.derivation.Derivation;
import dev.reduct.display.Display;
import dev.reduct.session.Observation;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionSystem;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Session-typed processes. */
final class SessionLanguage extends Language {
  SessionLanguage() {
    super("sess");
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return switch (verb) {
      case CHECK, DERIVE -> List.of();
      case TRACE -> List.of(Flags.STATS, Flags.TAKE, Flags.STATES);
      default -> List.of(Flags.STATS, Flags.TAKE);
    };
  }

  @Override
  Task prepare(Request request) {
    Limits limits = request.limits();
    checkVerb(request);
    checkOptions(request);
    long messages = request.get(Flags.TAKE).getOrElse(Limits.UNBOUNDED);
    return (source, terminal) -> {
      SessionCalculus sessions = Reduct.sessions();
      SessionSystem system = orThrow(sessions.parseProgram(source).flatMap(sessions::check));
      Verbs verbs = new Verbs(limits, request.has(Flags.STATS), terminal);
      switch (request.verb()) {
        case CHECK -> system.program().processes().forEach(it -> terminal.print(it.toString()));
        case DERIVE -> verbs.derive(system);
        default -> {
          return verbs.performAll(request.verb(), orThrow(system.execs()), messages);
        }
      }
      return Exit.DONE;
    };
  }

  private record Verbs(Limits limits, boolean printsStats, Terminal terminal) {
    void derive(SessionSystem system) {
      for (String process : system.defined()) {
        Derivation derivation = system.derive(process).get();
        terminal.print(process + " : " + rules(derivation));
        if (terminal.draws()) {
          terminal.display().show(derivation);
        }
      }
    }

    Exit performAll(Subcommand verb, List<SessionExec> execs, long messages) {
      for (SessionExec exec : execs) {
        try {
          switch (verb) {
            case TRACE -> trace(exec.taking(messages));
            case EXPLORE -> explore(exec.taking(messages));
            default -> run(exec.taking(messages));
          }
          terminal.flush();
        } catch (OutOfMemoryError e) {
          return terminal.reportFullHeap(exec.span().get());
        }
      }
      return Exit.DONE;
    }

    private void run(SessionExec exec) {
      Observation seen = exec.run(limits);
      failAt(seen.limit(), exec);
      terminal.print("exec " + exec.process());
      print(exec, seen);
    }

    private void trace(SessionExec exec) {
      terminal.print("exec " + exec.process());
      if (terminal.showsStates()) {
        terminal.show(exec.start().scene());
      }
      Observation seen = exec.trace(limits, step -> terminal.show(step.scene()));
      failAt(seen.limit(), exec);
      print(exec, seen);
    }

    private void explore(SessionExec exec) {
      StateGraph<SessionState> graph = exec.explore(terminal.counting(limits));
      Function<SessionState, String> observed = it -> exec.channel() + " = " + it.observation();
      terminal.draw(graph, state -> state + "\n" + observed.apply(state));
      failAt(graph.limit(), exec);
      terminal.print("exec " + exec.process());
      Display.text(terminal::print).show(graph, observed);
      if (printsStats) {
        terminal.print(sizeOf(graph));
      }
    }

    private void print(SessionExec exec, Observation seen) {
      terminal.print(exec.channel() + " = " + seen);
      if (printsStats) {
        terminal.print(
            "steps %s messages %s spawns %s"
                .formatted(seen.stepCount(), seen.messageCount(), seen.spawnCount()));
      }
      terminal.emit(() -> result(exec, seen));
    }
  }

  private static void failAt(Option<Limit> reached, SessionExec exec) {
    if (reached.isDefined()) {
      throw exec.stoppedBy(reached.get()).toException();
    }
  }

  private static Event result(SessionExec exec, Observation seen) {
    return new Event("result")
        .withAny("place", exec.span())
        .with("process", exec.process())
        .with("channel", exec.channel())
        .with("observed", seen)
        .with("steps", seen.stepCount())
        .with("messages", seen.messageCount())
        .with("spawns", seen.spawnCount());
  }

  /** Returns the rules alone, as in {@code +L(id, 1L(1R))}. */
  private static String rules(Derivation root) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Derivation derivation)) {
        text.append(next);
        continue;
      }
      text.append(derivation.rule()).append(derivation.premises().isEmpty() ? "" : "(");
      String after = ")";
      for (Derivation premise : derivation.premises().reversed()) {
        pending.push(after);
        pending.push(premise);
        after = ", ";
      }
    }
    return text.toString();
  }
}
