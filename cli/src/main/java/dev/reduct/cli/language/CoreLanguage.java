package dev.reduct.cli.language;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.cli.request.Flag;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.Subcommand;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A dialect of the core calculus. */
public final class CoreLanguage extends Language {
  private final Dialect dialect;

  CoreLanguage(Dialect dialect) {
    super(dialect.extension());
    this.dialect = dialect;
  }

  public Dialect dialect() {
    return dialect;
  }

  @Override
  public List<Subcommand> verbs() {
    return Stream.of(Subcommand.values())
        .filter(
            it ->
                verb(it).exists(v -> dialect.objectionTo(RunOptions.DEFAULT.withVerb(v)).isEmpty()))
        .toList();
  }

  private Option<Verb> verb(Subcommand verb) {
    return switch (verb) {
      case RUN, BENCH, REPL -> Option.some(Verb.RUN);
      case CHECK -> Option.some(Verb.CHECK);
      case TRACE -> Option.some(Verb.TRACE);
      case DERIVE -> Option.some(dialect == Dialect.LAM ? Verb.TRACE : Verb.DERIVE);
      case NORMALIZE -> Option.some(Verb.NORMALIZE);
      case EXPLORE -> Option.some(Verb.EXPLORE);
      case HUNT, PROJECT, AMEND, LANGUAGES, COMPLETION -> Option.none();
    };
  }

  @Override
  public List<Flag<?>> options(Subcommand verb) {
    return switch (verb) {
      case CHECK -> List.of(Flags.LANGUAGE, Flags.NAMES);
      case DERIVE -> List.of(Flags.LANGUAGE, Flags.STRATEGY, Flags.NAMES);
      // The dialect says why a strategy or an engine does not go with it.
      case EXPLORE ->
          List.of(Flags.LANGUAGE, Flags.STRATEGY, Flags.ENGINE, Flags.STATS, Flags.NAMES);
      case BENCH ->
          List.of(
              Flags.LANGUAGE,
              Flags.STRATEGY,
              Flags.ENGINE,
              Flags.MACHINE,
              Flags.SIZES,
              Flags.PERIOD);
      case REPL ->
          List.of(Flags.LANGUAGE, Flags.STRATEGY, Flags.ENGINE, Flags.NAMES, Flags.EXPLICIT);
      case TRACE ->
          List.of(
              Flags.LANGUAGE,
              Flags.STRATEGY,
              Flags.ENGINE,
              Flags.STORE,
              Flags.STATS,
              Flags.NAMES,
              Flags.EXPLICIT);
      default ->
          List.of(
              Flags.LANGUAGE, Flags.STRATEGY, Flags.ENGINE, Flags.STORE, Flags.STATS, Flags.NAMES);
    };
  }

  @Override
  public List<Format> formats(Subcommand verb) {
    return verb == Subcommand.BENCH
        ? List.of(Format.TEXT, Format.JSON, Format.HTML, Format.CSV)
        : super.formats(verb);
  }

  @Override
  Task prepare(Request request) {
    RunOptions options = runOptions(request);
    Calculus calculus = Calculi.of(request);
    allowed(dialect, calculus, options);
    return (source, terminal) ->
        run(orThrow(calculus.parseProgram(dialect, source, Resolver.files())), options, terminal);
  }

  /** Returns the options that {@code request} asks for, or throws a {@link UsageException}. */
  public RunOptions runOptions(Request request) {
    RunOptions options =
        RunOptions.DEFAULT
            .withVerb(verb(request.verb()).getOrElseThrow(() -> wrongVerb(request)))
            .withLimits(request.limits())
            .withPrintsStats(request.has(Flags.STATS))
            .withPrintsCounts(request.has(Flags.STATS) && request.verb() != Subcommand.EXPLORE)
            .withPrintsExplicit(request.has(Flags.EXPLICIT))
            .withPrintsNames(request.has(Flags.NAMES))
            .withPrintsStore(request.get(Flags.STORE).getOrElse(false));
    options = request.get(Flags.STRATEGY).map(options::withStrategy).getOrElse(options);
    options = request.get(Flags.ENGINE).map(options::withEngine).getOrElse(options);
    if (request.verb() == Subcommand.DERIVE
        && (dialect == Dialect.LAM
            || (dialect == Dialect.TAPL && options.strategy().isDefined()))) {
      options = derivingRuns(options);
    }
    checkOptions(request);
    if (dialect != Dialect.TAPL) {
      refuse(request, Flags.LANGUAGE, Flags.STORE, Flags.EXPLICIT);
    }
    if (dialect != Dialect.LAM) {
      refuse(request, Flags.NAMES);
    }
    return options;
  }

  /** The derivation of a run is the trace of the engine that takes big steps. */
  public static RunOptions derivingRuns(RunOptions options) {
    return options.withVerb(Verb.TRACE).withEngine(Engine.BIG_STEP);
  }

  /** Returns why no program of {@code calculus} can run with {@code options}, if none can. */
  public static Option<String> objection(Dialect dialect, Calculus calculus, RunOptions options) {
    return orThrow(calculus.parseProgram(dialect, Source.of("", ""))).objectionTo(options);
  }

  /** Returns {@code options}, or throws the objection to them as a {@link UsageException}. */
  public static RunOptions allowed(Dialect dialect, Calculus calculus, RunOptions options) {
    String objection = objection(dialect, calculus, options).getOrNull();
    if (objection != null) {
      throw new UsageException(objection);
    }
    return options;
  }

  private static Exit run(Program program, RunOptions options, Terminal terminal) {
    Limits limits =
        options.verb() == Verb.EXPLORE ? terminal.counting(options.limits()) : options.limits();
    Iterator<Either<Diagnostics, CommandResult>> results =
        program
            .show(
                options.withLimits(limits).withWarningListener(terminal::warn), terminal.display())
            .iterator();
    int finished = 0;
    try {
      for (; results.hasNext(); finished++) {
        orThrow(results.next());
        terminal.flush();
      }
      return Exit.DONE;
    } catch (OutOfMemoryError e) {
      return terminal.reportFullHeap(program.commands().get(finished));
    }
  }
}
