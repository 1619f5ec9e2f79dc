package dev.reduct.cli.verb;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Definitions;
import dev.reduct.cli.language.Language;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Event;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.Counts;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.measure.Comparison;
import dev.reduct.measure.Cost;
import dev.reduct.measure.EngineComparison;
import dev.reduct.measure.EngineRun;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Resolver;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.io.OutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The verb {@code bench}. As text or JSON, each row is printed as soon as it has been measured. */
final class Bench {
  private static final Duration PERIOD = Duration.ofMillis(300);
  private static final Duration PERIOD_ALONE = Duration.ofSeconds(1);
  private static final List<Strategy> USUAL_STRATEGIES =
      List.of(
          Strategy.CALL_BY_VALUE,
          Strategy.CALL_BY_NAME,
          Strategy.CALL_BY_NEED,
          Strategy.NORMAL_ORDER);

  private Bench() {}

  static Language.Task task(Language language, Request request) {
    if (!(language instanceof CoreLanguage core)) {
      language.refuse(request, Flags.BROKER);
      return timed(language.task(request.withVerb(Subcommand.RUN)));
    }
    Dialect dialect = core.dialect();
    RunOptions options = core.runOptions(request.without(Flags.STRATEGY).without(Flags.ENGINE));
    Calculus calculus = Calculi.of(request);
    if (CoreLanguage.objection(dialect, calculus, options.withEngine(Engine.SMALL_STEP))
        .isDefined()) {
      if (request.format() == Format.HTML || request.format() == Format.CSV) {
        throw new UsageException("changed evaluation rules give one time, as text or json");
      }
      return timed(language.task(request.withVerb(Subcommand.RUN)));
    }
    List<Strategy> strategies =
        request
            .get(Flags.STRATEGIES)
            .getOrElse(dialect == Dialect.LAM ? Strategy.all() : USUAL_STRATEGIES);
    List<Engine> engines =
        request.get(Flags.ENGINES).getOrElse(() -> usualEngines(strategies, request));
    List<Option<String>> objections =
        strategies.stream()
            .flatMap(it -> engines.stream().map(options.withStrategy(it)::withEngine))
            .map(dialect::objectionTo)
            .toList();
    if (objections.stream().allMatch(Option::isDefined)) {
      throw new UsageException(objections.getFirst().get());
    }
    UnaryOperator<EngineComparison> asked = asked(request);
    return (source, terminal) -> {
      try {
        EngineComparison comparison =
            EngineComparison.of(orThrow(calculus.parseProgram(dialect, source, Resolver.files())))
                .withStrategies(strategies)
                .withEngines(engines);
        return compare(asked.apply(comparison), request.format(), source.name(), terminal);
      } catch (DiagnosticException rejected) {
        return terminal.report(rejected.diagnostics());
      }
    };
  }

  /** The more rows the strategies and sizes make, the fewer engines there are. */
  private static List<Engine> usualEngines(List<Strategy> strategies, Request request) {
    if (strategies.size() > 1 && request.has(Flags.SIZES)) {
      return List.of(Engine.SMALL_STEP);
    }
    return strategies.size() > USUAL_STRATEGIES.size()
        ? List.of(Engine.SMALL_STEP, Engine.ENVIRONMENT)
        : Engine.all();
  }

  /** Reads the options now, so that a mistake in one comes before any output. */
  private static UnaryOperator<EngineComparison> asked(Request request) {
    Duration period = request.get(Flags.PERIOD).getOrElse(PERIOD);
    Option<List<Integer>> sizes = request.get(Flags.SIZES);
    Map<String, dev.reduct.language.Language> machines = new LinkedHashMap<>();
    for (String name : request.all(Flags.MACHINE)) {
      if (!Definitions.isOne(name)) {
        throw new UsageException(
            "--machine takes an .ott file, or a name such as cek, krivine or secd, not `%s`"
                .formatted(name));
      }
      machines.put(name, Definitions.read(Definitions.named(Flags.MACHINE.name(), name)));
    }
    return plain -> {
      Duration timeout = request.get(Flags.TIMEOUT).getOrElse(plain.limits().timeout());
      Limits limits = request.limits().withTimeout(timeout);
      EngineComparison all =
          sizes.map(plain::withSizes).getOrElse(plain).withLimits(limits).withPeriod(period);
      for (String name : machines.keySet()) {
        all = all.with(name, machines.get(name));
      }
      return all;
    };
  }

  private static Exit compare(
      EngineComparison comparison, Format format, String title, Terminal terminal) {
    boolean isDocument = format == Format.HTML || format == Format.CSV;
    terminal.announce(() -> "timing row 1");
    Comparison whole =
        comparison.run(
            soFar -> {
              EngineRun run = soFar.runs().getLast();
              if (!run.isMachine() && run.cost().swap().exists(it -> !it.first().isLimit())) {
                throw run.cost().getLeft().toException();
              }
              if (!isDocument) {
                printLastRow(soFar, terminal);
              }
              terminal.announce(() -> "timing row " + (soFar.runs().size() + 1));
            });
    if (isDocument) {
      terminal.printDocument(format == Format.HTML ? whole.toHtml(title) : whole.toCsv());
    }
    List<EngineRun> runs = whole.runs();
    if (runs.stream().allMatch(run -> run.cost().isLeft())) {
      return terminal.report(runs.getFirst().cost().getLeft());
    }
    if (!isDocument) {
      whole.remarks().forEach(terminal::print);
    }
    return whole.enginesAgree() ? Exit.DONE : Exit.BUG;
  }

  private static void printLastRow(Comparison soFar, Terminal terminal) {
    List<String> table = soFar.table();
    if (soFar.runs().size() == 1) {
      terminal.printRow(table.getFirst());
    }
    terminal.printRow(table.getLast());
    terminal.emit(() -> event(soFar.runs().getLast()));
    terminal.flush();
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
        Cost cost = Cost.of(() -> run.perform(source, nowhere), PERIOD_ALONE);
        terminal.print(cost.toString());
        terminal.emit(() -> with(cost, new Event("timing")));
      }
      return exit;
    };
  }

  private static Event event(EngineRun run) {
    Event event = new Event("timing");
    if (!run.isMachine()) {
      event.with("strategy", run.strategy()).with("engine", run.engine());
    }
    if (run.cost().isLeft()) {
      event.with("stoppedBy", run.cost().getLeft().first().kind());
    } else {
      with(run.cost().get(), event.with("steps", run.stepCount()));
    }
    List<Counts> counts = run.counts();
    if (!counts.isEmpty()) {
      event
          .with("otherContractions", counts.stream().mapToLong(Counts::otherContractions).sum())
          .with("deepestStack", counts.stream().mapToLong(Counts::deepestStack).max().orElse(0))
          .with("nodes", counts.stream().mapToLong(Counts::nodes).sum());
    }
    return event
        .with("name", run.name())
        .withAny("size", run.size())
        .withAny("betas", run.betas())
        .with("status", run.status());
  }

  private static Event with(Cost cost, Event event) {
    return event
        .with("nanoseconds", cost.time().toNanos())
        .with("bytes", cost.bytes())
        .with("lowerQuartile", cost.lowerQuartile().toNanos())
        .with("upperQuartile", cost.upperQuartile().toNanos())
        .with("settled", cost.isSettled());
  }
}
