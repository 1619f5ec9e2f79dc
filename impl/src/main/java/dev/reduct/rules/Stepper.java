package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Transition;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a step relation by refocusing, so that a step does not cost the depth of its redex.
 *
 * <p>When the premise of a congruence has taken a step, the search stops short of returning to that
 * rule. The next step starts from the result, under the same pending frames. Only when there is
 * none is a frame resumed, which puts the result back into its context.
 */
public final class Stepper {
  private static final Finding<Boolean> NONE = new Finding.Refuted<>();
  private static final Finding<Boolean> STEPPED = new Finding.Found<>(true);

  private final Stepping stepping;
  private final Effort effort;
  private final Solver solver;
  private final int[] before;
  private final int[] after;
  private final int outputs;

  /** The argument that is the subject of the next step. */
  private final int subject;

  /** The arguments of the last step at the focus, whose outputs are the state there. */
  private Node[] focus;

  /** The congruence around the focus. Its goal's caller is the next one out. */
  private @Nullable Frame around;

  private String rule = "";
  private long stepCount;

  @SuppressWarnings(
      "NullAway") // A label stays null until a step gives it, and no frame is resumed before.
  public Stepper(Stepping stepping, List<Node> start, Effort effort) {
    this.stepping = stepping;
    this.effort = effort;
    this.solver = new Solver(effort, Solver.Bounds.FIRST);
    this.before = stepping.before().stream().mapToInt(it -> it).toArray();
    this.after = stepping.after().stream().mapToInt(it -> it).toArray();
    this.subject = after[stepping.before().indexOf(stepping.local().subject())];
    this.focus = stepping.arguments(start);
    this.outputs =
        IntStream.range(0, focus.length).filter(i -> focus[i] == null).map(i -> 1 << i).sum();
    IntStream.range(0, after.length).forEach(i -> focus[after[i]] = start.get(i));
  }

  /** Returns the name of the rule that took the last step. */
  public String rule() {
    return rule;
  }

  public long stepCount() {
    return stepCount;
  }

  /**
   * Returns the parts of the whole state. This costs the depth of the focus, and no limit stops it.
   */
  public List<Node> state() {
    return effort.withoutLimits(this::wholeState);
  }

  private List<Node> wholeState() {
    Node[] arguments = focus;
    for (Frame frame = around; frame != null; frame = frame.goal.caller) {
      arguments = resume(frame, arguments);
    }
    Node[] whole = arguments;
    return IntStream.of(after).mapToObj(i -> whole[i]).toList();
  }

  /** Takes a step, if there is one. At a limit, the state stays as it was. */
  public Finding<Boolean> step() {
    effort.renew();
    Redexes redexes = stepping.local().redexes();

    for (int up = redexes == null ? 0 : redexes.reachOf(focus[subject]);
        up > 0 && around != null;
        up--) {
      leave(around);
    }
    Finding<Boolean> undecided = null;
    while (true) {
      boolean mayStep = redexes == null || redexes.mayBeIn(focus[subject], solver);
      Finding<Boolean> finding = mayStep ? attempt(stepping.local()) : NONE;
      if (finding instanceof Finding.Found<Boolean>) {
        return finding;
      }
      undecided = undecided == null && finding != NONE ? finding : undecided;
      if (around == null) {
        finding = stepping.whole() == stepping.local() ? NONE : attempt(stepping.whole());
        return finding == NONE && undecided != null ? undecided : finding;
      }
      leave(around);
    }
  }

  private void leave(Frame frame) {
    focus = resume(frame, focus);
    around = frame.goal.caller;
  }

  private Node[] resume(Frame frame, Node[] arguments) {
    solver.reset();
    solver.agenda = frame.resumedWith(arguments);
    if (!solver.solve(true)) {
      throw new AssertionError("a congruence takes any result");
    }
    return resolved(frame.goal.arguments);
  }

  private Node[] resolved(Node[] arguments) {
    Node[] copy = arguments.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = solver.resolve(copy[i]);
    }
    return copy;
  }

  private Node[] nextArguments() {
    Node[] arguments = focus.clone();
    for (int i = 0; i < before.length; i++) {
      arguments[before[i]] = focus[after[i]];
    }
    return arguments;
  }

  private Finding<Boolean> attempt(Relation relation) {
    solver.reset();
    Goal goal = new Goal(relation, nextArguments(), outputs, around, null);
    goal.isOnSpine = true;
    boolean isFound;
    try {
      isFound = solver.solve(solver.call(goal));
    } catch (Effort.Exhausted exhausted) {
      return search(relation);
    }
    if (!isFound) {
      return solver.doubts == 0 ? NONE : search(relation);
    }
    Goal stepped = Objects.requireNonNull(solver.stepped);
    return moveTo(resolved(stepped.arguments), stepped.caller, solver.lastStep());
  }

  /** One round was not enough, so the step gets a whole search. */
  private Finding<Boolean> search(Relation relation) {
    effort.renew();
    Prover.Question<Transition<Node[]>> question =
        inner -> {
          Goal goal = inner.root(relation, nextArguments(), outputs);
          inner.push(() -> inner.call(goal));
          return () ->
              new Transition<>(
                  inner.lastStep(), Resolution.lasting(inner).ofAll(List.of(goal.arguments)));
        };
    return switch (Prover.first(effort, question)) {
      case Finding.Found<Transition<Node[]>>(Transition<Node[]> step) ->
          moveTo(step.target(), around, step.rule());
      case Finding.Refuted<Transition<Node[]>> it -> NONE;
      case Finding.Undecided<Transition<Node[]>> it -> new Finding.Undecided<>(it.lack());
    };
  }

  private Finding<Boolean> moveTo(Node[] arguments, @Nullable Frame frame, String name) {
    for (int output : after) {
      if (arguments[output].mayHoldPlaceholder()) {
        return new Finding.Undecided<>(leavesOpen(stepping, name));
      }
    }
    effort.meter.step();
    stepCount++;
    focus = arguments;
    around = frame;
    rule = name;
    return STEPPED;
  }

  /** Returns the error that a rule has a variable in its result which nothing determines. */
  public static Report leavesOpen(Stepping stepping, String rule) {
    Span place =
        stepping.whole().rules().stream()
            .filter(it -> it.name().equals(rule))
            .map(Rule::place)
            .findFirst()
            .orElse(null);
    return Report.of(
            "undecided",
            place,
            "the rule `%s` leaves a part of the next state open".formatted(rule))
        .withRule(rule);
  }
}
