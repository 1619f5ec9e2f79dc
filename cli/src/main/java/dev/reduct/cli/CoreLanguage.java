package dev.reduct.cli;

import static dev.reduct.cli.Flag.ENGINE;
import static dev.reduct.cli.Flag.LANGUAGE;
import static dev.reduct.cli.Flag.STATS;
import static dev.reduct.cli.Flag.STORE;
import static dev.reduct.cli.Flag.STRATEGY;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import java.util.Iterator;

/** A dialect of the core calculus. */
record CoreLanguage(Dialect dialect) implements Language {
  @Override
  public String extension() {
    return dialect.extension();
  }

  @Override
  public Task prepare(Request request) {
    RunOptions options = checkedOptions(request);
    Calculus calculus = calculus(request);
    if (request.verb() == Subcommand.BENCH) {
      return (source, terminal) ->
          calculus
              .parseProgram(dialect, source)
              .fold(terminal::report, program -> BenchTable.ofCore(program, request, terminal));
    }
    return (source, terminal) ->
        calculus
            .parseProgram(dialect, source)
            .fold(terminal::report, program -> run(program, watched(options, terminal), terminal));
  }

  private static RunOptions watched(RunOptions options, Terminal terminal) {
    return options.verb() == Verb.EXPLORE
        ? options.withLimits(terminal.counting(options.limits()))
        : options;
  }

  Repl repl(Request request, Terminal terminal) {
    return new Repl(dialect, calculus(request), checkedOptions(request), terminal);
  }

  private static Calculus calculus(Request request) {
    return request.get(LANGUAGE).getOrElse(Reduct.core());
  }

  private RunOptions checkedOptions(Request request) {
    RunOptions options = options(request);
    switch (request.verb()) {
      case CHECK, DERIVE -> request.allowOnly(this, LANGUAGE);
      // The dialect says why a strategy or an engine does not go with it.
      case EXPLORE -> request.allowOnly(this, LANGUAGE, STRATEGY, ENGINE, STATS);
      case BENCH, REPL -> request.allowOnly(this, LANGUAGE, STRATEGY, ENGINE);
      default -> request.allowOnly(this, LANGUAGE, STRATEGY, ENGINE, STORE);
    }
    if (dialect != Dialect.TAPL) {
      request.refuse(this, LANGUAGE, STORE);
    }
    String objection = dialect.objectionTo(options).getOrNull();
    if (objection != null) {
      throw new UsageException(objection);
    }
    return options;
  }

  private RunOptions options(Request request) {
    RunOptions options =
        RunOptions.DEFAULT
            .withVerb(verb(request))
            .withLimits(request.limits())
            .withPrintsStats(request.has(STATS))
            .withPrintsStore(request.get(STORE).getOrElse(false));
    options = request.get(STRATEGY).map(options::withStrategy).getOrElse(options);
    return request.get(ENGINE).map(options::withEngine).getOrElse(options);
  }

  private Verb verb(Request request) {
    return switch (request.verb()) {
      case RUN, BENCH, REPL -> Verb.RUN;
      case CHECK -> Verb.CHECK;
      case TRACE -> Verb.TRACE;
      case DERIVE -> Verb.DERIVE;
      case NORMALIZE -> Verb.NORMALIZE;
      case EXPLORE -> Verb.EXPLORE;
      case HUNT, PROJECT, AMEND, COMPLETION -> throw request.wrongVerb(this);
    };
  }

  private static Exit run(Program program, RunOptions options, Terminal terminal) {
    Iterator<Either<Diagnostics, CommandResult>> results =
        program.show(options, terminal.display()).iterator();
    int finished = 0;
    try {
      for (; results.hasNext(); finished++) {
        Either<Diagnostics, CommandResult> result = results.next();
        if (result.isLeft()) {
          return terminal.report(result.getLeft());
        }
        terminal.flush();
      }
      return Exit.DONE;
    } catch (OutOfMemoryError e) {
      return terminal.reportFullHeap(program.commands().get(finished));
    }
  }
}
