package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Phrase;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.ott.compile.Running;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Stepper;
import dev.reduct.rules.Stepping;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What can be asked about the runs from one program or state. */
final class Runs {
  /** Sees the first state, with no rule, and then each step. */
  interface Watcher {
    void see(@Nullable String rule, DefinedPhrase state);
  }

  private record Ending(Phrase state, Phrase program, long stepCount, Option<Diagnostic> problem)
      implements Evaluation {
    @Override
    public Phrase value() {
      if (problem.isDefined()) {
        throw Diagnostics.of(problem.get()).toException();
      }
      return program;
    }

    @Override
    public String toString() {
      return state.toString();
    }
  }

  private final DefinedLanguage language;
  private final DefinedPhrase start;
  private final Meter meter;

  Runs(DefinedLanguage language, DefinedPhrase start) {
    this.language = language;
    this.start = start;
    this.meter = new Meter(language.limits);
  }

  private Running running() {
    Running running = language.semantics.running();
    if (running == null) {
      throw new Rejection(
          Report.of(
                  "no-role", start.place(), "no judgment of " + language.name() + " runs a program")
              .withHelp(
                  "name one in the definition, as in `%! step [[t --> t']]` or `%! evaluation [[t => v]]`"));
    }
    return running;
  }

  private List<Node> firstState() {
    Running running = running();
    Queries queries = new Queries(language, start);
    Node node = start.isJudgment() ? start.node() : queries.computed();
    if (!running.program().admits(node) && !running.stateSort().admits(node)) {
      throw queries.misuse("is no `" + running.program() + "`, so it cannot run");
    }
    return running.partsOf(node);
  }

  private DefinedPhrase phraseOf(List<Node> state) {
    return language.phrase(running().stateOf(state), running().stateSort());
  }

  Evaluation run(@Nullable Watcher watcher) {
    Stepper stepper = null;
    Report problem;
    try {
      List<Node> first = firstState();
      stepper =
          new Stepper(running().stepping(), first, language.effort(meter, running().isBigStep()));
      if (watcher != null) {
        watcher.see(null, phraseOf(first));
      }
      problem = follow(stepper, watcher);
    } catch (Rejection rejection) {
      problem = rejection.report();
    } catch (LimitReached reached) {
      problem = Rejection.stopped("the run", reached.limit(), start.place()).report();
    }
    if (stepper == null) {
      return new Ending(start, start, 0, Option.of(problem));
    }
    List<Node> last = stepper.state();
    Node program =
        running().towardsProgram(last).stream()
            .filter(running().program()::admits)
            .findFirst()
            .orElse(null);
    return new Ending(
        phraseOf(last),
        program == null ? phraseOf(last) : language.phrase(program, running().program()),
        stepper.stepCount(),
        Option.of(problem));
  }

  private @Nullable Report follow(Stepper stepper, @Nullable Watcher watcher) {
    while (true) {
      Finding<Boolean> step = stepper.step();
      if (step instanceof Finding.Undecided<Boolean>(Report lack)) {
        return undecided(lack, phraseOf(stepper.state()));
      }
      if (step instanceof Finding.Refuted<Boolean>) {
        return running().isBigStep()
            ? stuck("has no evaluation", start)
            : isEnd(stepper.state())
                ? null
                : stuck("is no value, and no rule applies to it", phraseOf(stepper.state()));
      }
      if (watcher != null) {
        meter.poll();
        watcher.see(stepper.rule(), phraseOf(stepper.state()));
      }
      if (running().isBigStep()) {
        return null;
      }
    }
  }

  private Report stuck(String fault, DefinedPhrase state) {
    return Report.warning(
        "stuck", start.place(), "the run is stuck: `" + state.excerpt() + "` " + fault);
  }

  private Report undecided(@Nullable Report lack, DefinedPhrase state) {
    return lack != null
        ? lack.orAt(start.place()).withNote("the run had reached `" + state.excerpt() + "`")
        : Report.of(
            "undecided",
            start.place(),
            "the search for the steps of `" + state.excerpt() + "` gave up");
  }

  boolean isValue() {
    return isEnd(firstState());
  }

  private boolean isEnd(List<Node> state) {
    Effort effort = language.effort(meter.withSameDeadline(), false);
    Finding<Boolean> finding = Prover.first(effort, running().isEnd(state));
    if (finding instanceof Finding.Undecided<Boolean>(Report lack)) {
      throw new Rejection(
          lack != null
              ? lack
              : Report.of(
                  "undecided",
                  start.place(),
                  "the search gave up on whether `" + phraseOf(state).excerpt() + "` is a value"));
    }
    return finding instanceof Finding.Found<Boolean>;
  }

  Either<Diagnostics, Trace<Phrase>> trace() {
    List<Transition<Phrase>> steps = new ArrayList<>();
    Watcher keep =
        (rule, state) -> {
          if (steps.size() >= language.limits.maxStates()) {
            throw new LimitReached(Limit.STATES);
          }
          steps.add(new Transition<>(Objects.requireNonNullElse(rule, ""), state));
        };
    Option<Diagnostic> error = run(keep).problem().filter(it -> !it.isWarning());
    return error.isDefined()
        ? Either.left(Diagnostics.of(error.get()))
        : Either.right(new Trace<>(steps.getFirst().target(), steps.subList(1, steps.size())));
  }

  List<Transition<Phrase>> successors() {
    return successors(firstState(), language.effort(meter, false));
  }

  private List<Transition<Phrase>> successors(List<Node> state, Effort effort) {
    Stepping stepping = running().stepping();
    Finding<List<Transition<List<Node>>>> finding = Prover.all(effort, stepping.from(state));
    if (!(finding
        instanceof
        Finding.Found<List<Transition<List<Node>>>>(List<Transition<List<Node>>> steps))) {
      throw new Rejection(
          undecided(
              finding instanceof Finding.Undecided<?> it ? it.lack() : null, phraseOf(state)));
    }
    Set<Transition<Phrase>> distinct = new LinkedHashSet<>();
    for (Transition<List<Node>> step : steps) {
      if (step.target().stream().anyMatch(Node::mayHoldPlaceholder)) {
        throw new Rejection(Stepper.leavesOpen(stepping, step.rule()));
      }
      distinct.add(new Transition<>(step.rule(), phraseOf(step.target())));
    }
    return List.copyOf(distinct);
  }

  StateGraph<Phrase> explore() {
    Effort effort = language.effort(meter, false);
    Phrase first = phraseOf(firstState());
    Function<Phrase, List<Transition<Phrase>>> steps =
        state -> {
          Node node = language.own(state).node();
          boolean isDone = running().isBigStep() && !state.equals(first);
          return isDone
              ? List.of()
              : successors(running().state() == null ? List.of(node) : node.children(), effort);
        };
    return TransitionSystem.of(steps).explore(first, language.limits);
  }
}
