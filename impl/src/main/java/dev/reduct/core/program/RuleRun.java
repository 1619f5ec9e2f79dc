package dev.reduct.core.program;

import dev.reduct.core.Configuration;
import dev.reduct.core.Dialect;
import dev.reduct.core.Operator;
import dev.reduct.core.Outcome;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.core.engine.reduce.Order;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limit;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One evaluation or exploration that follows the rules as they are listed, and not an engine. */
final class RuleRun {
  private final State state;
  private final RuleBook book;
  private final StepSearch search;
  private final Meter meter;
  private @Nullable String choice;
  private @Nullable Rejection givenUp;

  RuleRun(State state, Meter meter) {
    this.state = state;
    this.book = Objects.requireNonNull(state.changed());
    this.search = new StepSearch(state, book, meter);
    this.meter = meter;
  }

  static Option<String> objectionTo(RunOptions options) {
    if (options.engine().isDefined()) {
      return Option.some("no engine follows changed evaluation rules");
    }
    if (options.strategy().isDefined()) {
      return Option.some(
          "changed evaluation rules fix the order of evaluation, and take no strategy");
    }
    if (options.printsCounts()) {
      return Option.some("the steps of changed evaluation rules are not counted; try `trace`");
    }
    if (options.verb() == Verb.NORMALIZE) {
      return Option.some("`normalize` cannot follow changed evaluation rules; try `run`");
    }
    return Dialect.TAPL.objectionTo(options);
  }

  /** Tells whether a term that takes no step is neither a value nor an exception. */
  static boolean isStuck(Term term) {
    return !term.isValue() && !Order.isException(term);
  }

  /** No listed rule calls a function from Java, so such a term is not stuck by the user's rules. */
  static void refuseCallOfJava(Term stuck) {
    if (ProofSearch.has(stuck, RuleRun::callsJava)) {
      String message = "changed evaluation rules cannot call a function from Java";
      throw new Rejection(Report.of("unsupported", null, message));
    }
  }

  private static boolean callsJava(Term term) {
    return term instanceof Term.Prim it
        && it.operator() == Operator.HOST_CALL
        && it.right().isValue();
  }

  /** Steps {@code term} until no rule applies. Even a value may step by a changed rule. */
  Outcome evaluate(Term term, Consumer<Step> watcher) {
    Term current = term;
    Heap store = state.store();
    try {
      for (List<Step> steps = search.successors(current, store);
          !steps.isEmpty();
          steps = search.successors(current, store)) {
        meter.step();
        meter.poll();
        Step step = choose(steps);
        meter.checkStack(step.path().size());
        meter.allocate(1L + step.store().size() - store.size());
        watcher.accept(step);
        current = step.after();
        store = (Heap) step.store();
      }
    } catch (LimitReached reached) {
      return new Outcomes.Stopped(reached.limit());
    }
    if (isStuck(current)) {
      refuseCallOfJava(current);
      return new Outcomes.Stuck(current, store);
    }
    return current.isValue()
        ? new Outcomes.Returned(current, store)
        : new Outcomes.Raised(current, store);
  }

  /** Returns a line about the first step at which the evaluation had a choice. */
  Option<String> choice() {
    return Option.of(choice);
  }

  /** Returns the graph of all steps. If a search gives up, its limit is {@link Limit#STACK}. */
  StateGraph<Configuration> explore(Term term) {
    Configuration start = new Configuration(term, state.store());
    return TransitionSystem.of(this::transitions).explore(start, meter.withTimeLeft());
  }

  /** Returns the rejection of an exploration whose graph has this limit. */
  Rejection stoppedBy(Limit limit) {
    return givenUp != null ? givenUp : Ending.stopped(limit);
  }

  private List<Transition<Configuration>> transitions(Configuration from) {
    try {
      return search.successors(from.term(), from.store()).stream()
          .map(step -> new Transition<>(step.rule(), target(step)))
          .toList();
    } catch (Rejection rejection) {
      givenUp = rejection;
      throw new LimitReached(Limit.STACK);
    }
  }

  /** Prefers a step by a changed rule, which is what the user wants to see. */
  private Step choose(List<Step> steps) {
    Step chosen = steps.stream().filter(this::usesChange).findFirst().orElse(steps.getFirst());
    for (Step other : steps) {
      if (choice == null && !target(other).equals(target(chosen))) {
        choice =
            "choice: step %d was by %s, and could have been by %s; `explore` follows both"
                .formatted(meter.steps(), rules(chosen), rules(other));
      }
    }
    return chosen;
  }

  private boolean usesChange(Step step) {
    return !rules(step).stream().allMatch(book::hasBuiltIn);
  }

  private static List<String> rules(Step step) {
    return Stream.concat(step.congruences().stream(), Stream.of(step.rule())).toList();
  }

  private static Configuration target(Step step) {
    return new Configuration(step.after(), step.store());
  }
}
