package dev.reduct.core.program;

import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.engine.RecentCode;
import dev.reduct.core.internal.Answer;
import dev.reduct.core.parse.Command;
import dev.reduct.core.parse.LamParser;
import dev.reduct.display.Display;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The class behind {@link Program}, for a dialect whose commands are of type {@code C}. */
final class Script<C> implements Program {
  private final Dialect dialect;
  private final State start;
  private final List<C> commands;
  private final Function<C, Span> placeOf;
  private final Verbs<C> verbs;
  private final Review<C> review;
  private final RecentCode recent = RecentCode.ofCommands();

  Script(
      Dialect dialect,
      State start,
      List<C> commands,
      Function<C, Span> placeOf,
      Verbs<C> verbs,
      Review<C> review) {
    this.dialect = dialect;
    this.start = start;
    this.commands = commands;
    this.placeOf = placeOf;
    this.verbs = verbs;
    this.review = review;
  }

  /** Reads a {@code .f} program, or throws a {@link Rejection}. */
  static Program ofTapl(State start, Source source, Resolver resolver) {
    return new Script<>(
        Dialect.TAPL,
        start,
        start.parser().commands(source, resolver),
        Command::span,
        TaplVerbs::execute,
        new TaplReview());
  }

  @Override
  public Option<String> objectionTo(RunOptions options) {
    return start.changesEvaluation() ? RuleRun.objectionTo(options) : dialect.objectionTo(options);
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public Option<Term> lastTerm() {
    Object last = commands.isEmpty() ? null : commands.getLast();
    if (last instanceof Command command && command.form() instanceof Command.Evaluate it) {
      return Option.some(it.term());
    }
    return last instanceof LamParser.Entry it ? Option.of(it.term()) : Option.none();
  }

  @Override
  public List<Span> commands() {
    return commands.stream().map(placeOf).toList();
  }

  @Override
  public Either<Diagnostics, Calculus> run(RunOptions options, Consumer<String> output) {
    Either<Diagnostics, Calculus> last = Either.right(start.calculus());
    for (Results results = new Results(options, Display.text(output)); results.hasNext(); ) {
      last = results.next().map(CommandResult::calculus);
    }
    return last;
  }

  @Override
  public Stream<Either<Diagnostics, CommandResult>> results(
      RunOptions options, Consumer<String> output) {
    return show(options, Display.text(output));
  }

  @Override
  public Stream<Either<Diagnostics, CommandResult>> show(RunOptions options, Display display) {
    Results results = new Results(options, display);
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(results, Spliterator.ORDERED), false);
  }

  @Override
  public String toString() {
    return "a %s program of %d commands".formatted(dialect, commands.size());
  }

  private final class Results implements Iterator<Either<Diagnostics, CommandResult>> {
    private final RunOptions options;
    private final Run run;
    private final Iterator<C> pending = commands.iterator();
    private State state = start;
    private boolean failed;

    Results(RunOptions options, Display display) {
      Option<String> objection = objectionTo(options);
      if (objection.isDefined()) {
        throw new IllegalArgumentException(objection.get());
      }
      this.options = options;
      this.run = new Run(dialect, options, display, recent);
    }

    @Override
    public boolean hasNext() {
      return !failed && pending.hasNext();
    }

    @Override
    public Either<Diagnostics, CommandResult> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      C command = pending.next();
      try {
        return Either.right(execute(command));
      } catch (Rejection rejection) {
        failed = true;
        Report first = reportOf(rejection, command, state);
        List<Report> later = first.isLimit() ? List.of() : errorsAfter(command);
        return Either.left(Diagnostics.of(first).followedBy(later));
      }
    }

    private Report reportOf(Rejection rejection, C command, State before) {
      return review.explain(rejection.report(), command, before).orAt(placeOf.apply(command));
    }

    private List<Report> errorsAfter(C rejected) {
      List<Report> errors = new ArrayList<>();
      State assumed = review.despite(rejected, state);
      while (assumed != null && pending.hasNext() && errors.size() < Sizes.ERRORS - 1) {
        C command = pending.next();
        try {
          run.startCommand(placeOf.apply(command));
          assumed = review.check(command, assumed, run.limits());
        } catch (Rejection rejection) {
          Report error = reportOf(rejection, command, assumed);
          if (error.isLimit()) {
            break;
          }
          // An unbound name here can only be a definition that was rejected, and is already
          // reported.
          if (!error.kind().equals("unbound")) {
            errors.add(error);
          }
          assumed = review.despite(command, assumed);
        }
      }
      return errors;
    }

    private CommandResult execute(C command) {
      run.startCommand(placeOf.apply(command));
      State before = state;
      Effect effect = verbs.execute(command, before, run);
      state = effect.after();
      if (!pending.hasNext() && run.printsStore()) {
        Wording.in(state, run).cells(state.store(), run::print);
      }
      CommandResult result =
          new Answer(
              placeOf.apply(command),
              Option.of(effect.type()),
              Option.of(effect.outcome()),
              run.takeSteps(),
              Option.of(run.counts()),
              state.calculus());
      run.display()
          .summarize(
              () ->
                  new Summary(dialect, Wording.in(before, run), options.printsNames()).of(result));
      return result;
    }
  }
}
