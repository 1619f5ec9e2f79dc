package dev.reduct.cli;

import dev.reduct.Reduct;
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
import java.util.function.BiConsumer;

/** Session-typed processes. */
final class SessionLanguage implements Language {
  /** What a verb does with a program that is well typed. */
  private interface Verb {
    Exit perform(SessionSystem system, Terminal terminal);
  }

  /** What a verb does with one {@code exec}. It returns the limit that it reached, if any. */
  private interface ExecVerb {
    Option<Limit> perform(SessionExec exec, Terminal terminal);
  }

  @Override
  public String extension() {
    return "sess";
  }

  @Override
  public Task prepare(Request request) {
    Verb verb = verb(request);
    return (source, terminal) -> {
      SessionCalculus sessions = Reduct.sessions();
      return sessions
          .parseProgram(source)
          .flatMap(sessions::check)
          .fold(terminal::report, system -> verb.perform(system, terminal));
    };
  }

  private Verb verb(Request request) {
    Limits limits = request.limits();
    boolean stats = request.has(Flag.STATS);
    return switch (request.verb()) {
      case CHECK -> withoutRunning(request, SessionLanguage::printSignatures);
      case DERIVE -> withoutRunning(request, SessionLanguage::printDerivations);
      case RUN -> eachExec(request, (exec, out) -> print(exec, exec.run(limits), stats, out));
      case TRACE ->
          eachExec(
              request,
              (exec, out) -> {
                out.print("exec " + exec.process());
                Observation seen = trace(exec, limits, out);
                return printResult(exec, seen, stats, out);
              });
      case EXPLORE ->
          eachExec(
              request, (exec, out) -> print(exec, exec.explore(out.counting(limits)), stats, out));
      default -> throw request.wrongVerb(this);
    };
  }

  private Verb withoutRunning(Request request, BiConsumer<SessionSystem, Terminal> work) {
    request.allowOnly(this);
    return (system, terminal) -> {
      work.accept(system, terminal);
      return Exit.DONE;
    };
  }

  private Verb eachExec(Request request, ExecVerb verb) {
    request.allowOnly(this, Flag.STATS, Flag.TAKE);
    long messages = request.get(Flag.TAKE).getOrElse(Limits.UNBOUNDED);
    return (system, terminal) ->
        system.execs().fold(terminal::report, all -> performAll(all, messages, verb, terminal));
  }

  private static Exit performAll(
      List<SessionExec> execs, long messages, ExecVerb verb, Terminal terminal) {
    for (SessionExec exec : execs) {
      try {
        Option<Limit> reached = verb.perform(exec.taking(messages), terminal);
        if (reached.isDefined()) {
          return terminal.report(exec.stoppedBy(reached.get()));
        }
        terminal.flush();
      } catch (OutOfMemoryError e) {
        return terminal.reportFullHeap(exec.span().get());
      }
    }
    return Exit.DONE;
  }

  private static void printSignatures(SessionSystem system, Terminal terminal) {
    system.program().processes().forEach(process -> terminal.print(process.toString()));
  }

  private static void printDerivations(SessionSystem system, Terminal terminal) {
    for (String process : system.defined()) {
      Derivation derivation = system.derive(process).get();
      terminal.print(process + " : " + rules(derivation));
      if (terminal.draws()) {
        terminal.display().show(derivation);
      }
    }
  }

  private static Observation trace(SessionExec exec, Limits limits, Terminal terminal) {
    if (terminal.draws()) {
      terminal.display().show(exec.start().scene());
    }
    return exec.trace(limits, step -> terminal.display().show(step.scene()));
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

  private static Option<Limit> print(
      SessionExec exec, Observation seen, boolean stats, Terminal terminal) {
    if (seen.limit().isEmpty()) {
      terminal.print("exec " + exec.process());
    }
    return printResult(exec, seen, stats, terminal);
  }

  private static Option<Limit> printResult(
      SessionExec exec, Observation seen, boolean stats, Terminal terminal) {
    if (seen.limit().isEmpty()) {
      terminal.print(exec.channel() + " = " + seen);
      if (stats) {
        terminal.print(
            "steps "
                + seen.stepCount()
                + " messages "
                + seen.messageCount()
                + " spawns "
                + seen.spawnCount());
      }
      terminal.emit(() -> result(exec, seen));
    }
    return seen.limit();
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

  private static Option<Limit> print(
      SessionExec exec, StateGraph<SessionState> graph, boolean stats, Terminal terminal) {
    if (terminal.draws()) {
      terminal
          .display()
          .show(graph, state -> state + "\n" + exec.channel() + " = " + state.observation());
    }
    if (graph.isComplete()) {
      terminal.print("exec " + exec.process());
      Display.text(terminal::print)
          .show(graph, state -> exec.channel() + " = " + state.observation());
      if (stats) {
        terminal.print(
            "states " + graph.states().size() + " transitions " + graph.transitionCount());
      }
    }
    return graph.limit();
  }
}
