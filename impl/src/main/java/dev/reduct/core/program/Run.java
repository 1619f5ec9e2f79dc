package dev.reduct.core.program;

import dev.reduct.core.Configuration;
import dev.reduct.core.Counts;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.MachineState;
import dev.reduct.core.Outcome;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.core.engine.Engines;
import dev.reduct.core.engine.RecentCode;
import dev.reduct.core.engine.bigstep.BigStep;
import dev.reduct.core.engine.bigstep.Proof;
import dev.reduct.core.engine.machine.KMachine;
import dev.reduct.core.engine.run.Job;
import dev.reduct.core.engine.step.Reductions;
import dev.reduct.core.engine.step.SmallStep;
import dev.reduct.core.engine.step.Tally;
import dev.reduct.core.internal.Objections;
import dev.reduct.core.internal.Strategies;
import dev.reduct.core.print.LamPrinter;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Display;
import dev.reduct.display.internal.Medium;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program: how its terms are evaluated, and where its lines go. A limit that is
 * reached rejects the command.
 */
final class Run {
  private final RunOptions options;
  private final Strategy strategy;
  private final RecentCode recent;
  private final Medium display;
  private final Dialect dialect;
  private final Set<Report> warned = new HashSet<>();
  private final Set<String> kindsWarnedOf = new HashSet<>();
  private Meter clock;
  private @Nullable Span command;
  private @Nullable Counts counts;
  private long steps;

  Run(Dialect dialect, RunOptions options, Display display, RecentCode recent) {
    this.options = options;
    this.dialect = dialect;
    this.recent = recent;
    this.clock = new Meter(options.limits());
    this.strategy = Objections.strategy(dialect, options);
    this.display = (Medium) Objects.requireNonNull(display);
  }

  Verb verb() {
    return options.verb();
  }

  /** Starts the clock that checking, evaluating and printing the next command share. */
  void startCommand(Span place) {
    command = place;
    warned.clear();
    counts = null;
    clock = new Meter(options.limits());
  }

  /** Returns the limits, with the time that this command has left. */
  Limits limits() {
    return clock.withTimeLeft();
  }

  /** Rejects the command if its time is up, or if the thread is interrupted. */
  void poll() {
    try {
      clock.poll();
    } catch (LimitReached reached) {
      throw Ending.stopped(reached.limit());
    }
  }

  Strategy strategy() {
    return strategy;
  }

  /** Returns the engine that evaluates {@code term}; null is the library's choice. */
  @Nullable Engine engineFor(Term term, State state) {
    return Engines.inPlaceOf(engine(), job(term, state, true));
  }

  /**
   * A trace uses the small-step engine even for definitions, so that its fuel always counts rules.
   */
  private @Nullable Engine engine() {
    return options.engine().getOrElse(verb() == Verb.TRACE ? Engine.SMALL_STEP : null);
  }

  /** Tells whether a definition stays as it is written, to be reduced where it is used. */
  boolean delaysDefinitions() {
    return Strategies.isStrong(strategy);
  }

  /** Returns the counts of this command's evaluation, if they were taken. */
  @Nullable Counts counts() {
    return counts;
  }

  LamPrinter.Options lamOptions() {
    // The parts of a derivation lie under binders that they do not show, and cannot be numbered.
    boolean printsNames =
        options.printsNames() || (verb() == Verb.TRACE && engine() == Engine.BIG_STEP);
    return new LamPrinter.Options(printsNames, display.width(), this::poll);
  }

  boolean evaluates() {
    return verb() != Verb.CHECK && verb() != Verb.DERIVE;
  }

  boolean printsStore() {
    return options.printsStore();
  }

  boolean printsExplicit() {
    return options.printsExplicit();
  }

  void print(String line) {
    display.printCode(line);
  }

  /** Hands on a command's first few warnings. One without a place lies at the command. */
  void warn(Report warning) {
    if (warned.size() < Sizes.ERRORS && warned.add(warning)) {
      kindsWarnedOf.add(warning.kind());
      options.warningListener().accept(warning.orAt(command));
    }
  }

  /** Tells whether this command or an earlier one has had a warning of this kind. */
  boolean hasWarnedOf(String kind) {
    return kindsWarnedOf.contains(kind);
  }

  /** Under changed rules a stuck term is a finding, and so a result; otherwise it is a slip. */
  void reportStuck(Term term, State state) {
    if (state.changed() != null) {
      print(Wording.in(state, this).stuck(term));
      return;
    }
    warn(StuckTerm.warning(term, strategy, command));
  }

  Medium display() {
    return display;
  }

  /** Shows every order of reduction of {@code term}, as far as the limits let it be explored. */
  void explore(Term term, State state, Scenes scenes) {
    RuleRun byRules =
        state.changesEvaluation() ? new RuleRun(state, clock.withSameDeadline()) : null;
    StateGraph<Configuration> graph =
        byRules != null
            ? byRules.explore(term)
            : Reductions.explore(term, state.store(), state.globals(), limits());
    display.show(graph, it -> scenes.state(it.term(), it.store()));
    if (dialect == Dialect.TAPL) {
      List<Term> ends = graph.finalStates().stream().map(Configuration::term).distinct().toList();
      for (Term stuck : ends.stream().filter(RuleRun::isStuck).toList()) {
        if (byRules != null) {
          RuleRun.refuseCallOfJava(stuck);
        }
        reportStuck(stuck, state);
      }
    }
    if (options.printsStats()) {
      print("states " + graph.states().size() + " transitions " + graph.transitionCount());
    }
    if (graph.limit().isDefined()) {
      Limit limit = graph.limit().get();
      throw byRules != null ? byRules.stoppedBy(limit) : Ending.stopped(limit);
    }
  }

  /** Evaluates {@code term}; a lazy strategy stops at its outermost data form. */
  Ending evaluate(Term term, State state) {
    return finish(term, state, false);
  }

  /** Evaluates {@code term} through all its data forms. */
  Ending evaluateFully(Term term, State state) {
    return finish(term, state, true);
  }

  /** Does as {@link #evaluateFully}, and shows {@code watcher} each step. */
  Ending watchSteps(Term term, State state, Consumer<Step> watcher) {
    if (state.changesEvaluation()) {
      return followRules(term, state, watcher);
    }
    Tally tally = newTally();
    SmallStep stepper = new SmallStep(job(term, state, true), clock.withSameDeadline(), tally);
    stepper.steps().forEach(watcher.andThen(step -> steps++).andThen(step -> poll()));
    return counted(stepper.outcome(), tally);
  }

  /** Does as {@link #evaluateFully} on the K machine, and shows {@code watcher} each state. */
  Ending watchStates(Term term, State state, Consumer<MachineState> watcher) {
    Job job = job(term, state, true);
    Meter meter = clock.withSameDeadline();
    Outcome outcome = KMachine.trace(job, meter, watcher.andThen(reached -> poll()));
    steps += meter.steps();
    return Ending.of(outcome);
  }

  /** Does as {@link #evaluateFully} by big steps, and shows the derivation. */
  Ending derive(Term term, State state, Scenes scenes) {
    Proof proof = new Proof(scenes::state);
    Meter meter = clock.withSameDeadline();
    Outcome outcome = BigStep.run(job(term, state, true), meter, proof);
    steps += meter.steps();
    display.show(proof.derivation(outcome));
    return Ending.of(outcome);
  }

  /** Returns the term after the first step of {@link #evaluate}; null if it takes none. */
  @Nullable Term stepOnce(Term term, State state) {
    SmallStep stepper = new SmallStep(job(term, state, false), clock.withSameDeadline(), null);
    Step step = stepper.next();
    if (step == null && stepper.outcome() instanceof Outcome.Stopped stopped) {
      throw Ending.stopped(stopped.limit());
    }
    return step == null ? null : step.after();
  }

  /** Returns the fuel that evaluations have used since this was last asked. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private Ending followRules(Term term, State state, Consumer<Step> watcher) {
    RuleRun run = new RuleRun(state, clock.withSameDeadline());
    Outcome outcome = run.evaluate(term, watcher.andThen(step -> steps++));
    run.choice().forEach(this::print);
    return Ending.of(outcome);
  }

  private Ending finish(Term term, State state, boolean deep) {
    if (state.changesEvaluation()) {
      return followRules(term, state, step -> {});
    }
    Job job = job(term, state, deep);
    Meter meter = clock.withSameDeadline();
    Tally tally = newTally();
    Outcome outcome =
        tally == null
            ? Engines.run(engine(), job, meter, recent)
            : SmallStep.run(job, meter, tally);
    steps += meter.last().steps();
    return counted(outcome, tally);
  }

  private @Nullable Tally newTally() {
    return options.printsCounts() ? new Tally() : null;
  }

  private Ending counted(Outcome outcome, @Nullable Tally tally) {
    if (tally != null && outcome instanceof Outcome.Stopped) {
      print(tally.upTo(outcome).toString());
    }
    Ending ending = Ending.of(outcome);
    counts = tally == null ? null : tally.upTo(ending.outcome());
    return ending;
  }

  private Job job(Term term, State state, boolean deep) {
    boolean showsCells = printsStore() || verb() == Verb.TRACE;
    Job job =
        new Job(term, state.store(), state.globals(), strategy, options.limits(), deep, showsCells);
    return dialect == Dialect.LAM ? job.withVariablesAsValues() : job;
  }
}
