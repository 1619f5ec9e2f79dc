package dev.reduct.cli.verb;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.measure.Cost;
import dev.reduct.measure.EngineComparison;
import dev.reduct.measure.EngineRun;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** The verb {@code bench}. Each row is printed as soon as it has been measured. */
final class Bench {
  private static final String ROW = "%-9s %-12s %12s %15s %12s";
  private static final Duration PERIOD = Duration.ofSeconds(2);

  private Bench() {}

  static Language.Task task(Language language, Request request) {
    if (!(language instanceof CoreLanguage core)) {
      return timed(language.task(request.withVerb(Subcommand.RUN)));
    }
    RunOptions options = core.runOptions(request);
    Calculus calculus = Calculi.of(request);
    CoreLanguage.allowed(core.dialect(), calculus, options);
    if (CoreLanguage.objection(core.dialect(), calculus, options.withEngine(Engine.SMALL_STEP))
        .isDefined()) {
      return timed(language.task(request.withVerb(Subcommand.RUN)));
    }
    return (source, terminal) ->
        calculus
            .parseProgram(core.dialect(), source)
            .fold(terminal::report, program -> compareEngines(program, request, terminal));
  }

  private static Exit compareEngines(Program program, Request request, Terminal terminal) {
    List<EngineRun> runs = new ArrayList<>();
    Iterator<EngineRun> pending = comparison(program, request).runs().iterator();
    terminal.announce(() -> "timing row 1");
    while (pending.hasNext()) {
      EngineRun run = pending.next();
      if (run.cost().isLeft() && Exit.after(run.cost().getLeft().first()) == Exit.REJECTED) {
        return terminal.report(run.cost().getLeft());
      }
      if (runs.isEmpty()) {
        terminal.printRow(ROW.formatted("strategy", "engine", "time", "steps", "allocated"));
      }
      runs.add(run);
      terminal.printRow(row(run));
      terminal.emit(() -> event(run));
      int next = runs.size() + 1;
      terminal.announce(() -> "timing row " + next);
      terminal.flush();
    }
    return verdict(runs, terminal);
  }

  /** Times a language that has one way to run, from its text to its printed result. */
  private static Language.Task timed(Language.Task run) {
    return (source, terminal) -> {
      terminal.announce(() -> "running once");
      Exit exit = run.perform(source, terminal);
      if (exit == Exit.DONE) {
        Terminal nowhere =
            new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        terminal.flush();
        terminal.announce(() -> "timing");
        Cost cost = Cost.of(() -> run.perform(source, nowhere), PERIOD);
        terminal.print("time %s, allocated %s".formatted(time(cost), bytes(cost)));
        terminal.emit(() -> with(cost, new Event("timing")));
      }
      return exit;
    };
  }

  private static EngineComparison comparison(Program program, Request request) {
    EngineComparison all = EngineComparison.of(program);
    Duration timeout = request.get(Flags.TIMEOUT).getOrElse(all.limits().timeout());
    return all.withLimits(request.limits().withTimeout(timeout))
        .withStrategies(request.get(Flags.STRATEGY).map(List::of).getOrElse(Strategy.all()))
        .withEngines(request.get(Flags.ENGINE).map(List::of).getOrElse(Engine.all()));
  }

  private static String row(EngineRun run) {
    if (run.cost().isLeft()) {
      String kind = run.cost().getLeft().first().kind();
      return ROW.formatted(run.strategy(), run.engine(), kind, "", "").stripTrailing();
    }
    Cost cost = run.cost().get();
    String steps = String.format(Locale.ROOT, "%,d", run.stepCount());
    return ROW.formatted(run.strategy(), run.engine(), time(cost), steps, bytes(cost));
  }

  private static Event event(EngineRun run) {
    Event event = new Event("timing").with("strategy", run.strategy()).with("engine", run.engine());
    return run.cost()
        .fold(
            stopped -> event.with("stoppedBy", stopped.first().kind()),
            cost -> with(cost, event.with("steps", run.stepCount())));
  }

  private static Event with(Cost cost, Event event) {
    return event.with("nanoseconds", cost.time().toNanos()).with("bytes", cost.bytes());
  }

  private static Exit verdict(List<EngineRun> runs, Terminal terminal) {
    if (runs.stream().allMatch(run -> run.cost().isLeft())) {
      return terminal.report(runs.getFirst().cost().getLeft());
    }
    boolean strategiesDiffer = false;
    for (EngineRun run : runs) {
      for (EngineRun other : runs) {
        if (run.strategy() == other.strategy() && !run.agreesWith(other)) {
          terminal.print(
              "The engines %s and %s disagree by %s, which is a fault in Reduct."
                  .formatted(run.engine(), other.engine(), run.strategy()));
          return Exit.BUG;
        }
        strategiesDiffer |= !run.agreesWith(other);
      }
    }
    terminal.print(
        strategiesDiffer
            ? "The engines agree under each strategy. The strategies give different results."
            : "The results agree.");
    return Exit.DONE;
  }

  private static String time(Cost cost) {
    return scaled(cost.time().toNanos(), List.of("ns", "µs", "ms", "s"));
  }

  private static String bytes(Cost cost) {
    return scaled(cost.bytes(), List.of("B", "kB", "MB", "GB"));
  }

  private static String scaled(long amount, List<String> units) {
    double scaled = (double) amount;
    int unit = 0;
    while (scaled >= 1000 && unit < units.size() - 1) {
      scaled /= 1000;
      unit++;
    }
    return String.format(Locale.ROOT, "%.1f %s", scaled, units.get(unit));
  }
}
