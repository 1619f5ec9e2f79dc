package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out why a judgment has no derivation: at which premise the attempt that got furthest
 * stopped. One search measures how far that is, and a second stops there.
 */
public final class Blame {
  /**
   * The premise that failed.
   *
   * @param judgment what its rule concludes
   * @param subject what its rule was applied to
   * @param asked its arguments
   * @param found the arguments that the rules give it instead, if they give any
   */
  public record Failure(
      Relation judgment,
      Rule rule,
      Premise premise,
      Node subject,
      List<Node> asked,
      @Nullable List<Node> found) {}

  private static final long WORK = 100_000;

  /** How many judgments, one within the other, the blame may pass through. */
  private static final int MOST_JUDGMENTS = 12;

  /** How often a side premise, such as one of subtyping, may use a rule that loops. */
  private static final int MOST_LOOPS = 4;

  private final Relation relation;
  private final int loops;
  private final int target;
  private int furthest;
  private @Nullable Failure failure;

  private Blame(Relation relation, int loops, int target) {
    this.relation = relation;
    this.loops = loops;
    this.target = target;
  }

  /**
   * Returns the failure, unless no rule even matches the question, which is about {@code relation}.
   */
  public static @Nullable Failure find(
      Effort effort, Relation relation, Prover.Question<?> question) {
    Failure failure = within(effort, relation, question);
    for (int i = 0; i < MOST_JUDGMENTS && failure != null && leadsOn(failure); i++) {
      Failure outer = failure;
      Relation callee = outer.premise.relation();
      failure = within(effort, callee, Prover.holds(callee, outer.asked));
      if (failure == null) {
        return outer;
      }
    }
    return failure;
  }

  /** Tells whether the premise is another judgment about a part of the user's text. */
  private static boolean leadsOn(Failure failure) {
    Relation callee = failure.premise.relation();
    return callee != failure.judgment
        && failure.found == null
        && callee.kind() == Relation.Kind.JUDGMENT
        && !callee.isStep()
        && callee.subject() >= 0
        && failure.asked.get(callee.subject()) instanceof Form subject
        && subject.size() > 0
        && subject.spanOrNull() != null;
  }

  private static @Nullable Failure within(
      Effort effort, Relation relation, Prover.Question<?> question) {
    long allowance = WORK + 2 * effort.work();
    Blame best = new Blame(relation, relation.isCircular() ? 1 : 0, -1);
    boolean wasCut = best.watch(effort, question, allowance);
    for (int loops = 1; wasCut && !relation.isCircular() && loops <= MOST_LOOPS; loops++) {
      Blame wider = new Blame(relation, loops, -1);
      wasCut = wider.watch(effort, question, allowance);
      best = wider.furthest > best.furthest ? wider : best;
    }
    Blame stopping = new Blame(relation, best.loops, best.furthest);
    stopping.watch(effort, question, allowance);
    return stopping.failure;
  }

  /** Searches, and tells whether the bounds cut off some attempt. */
  private boolean watch(Effort effort, Prover.Question<?> question, long allowance) {
    effort.renew();
    Solver solver = new Solver(effort, new Solver.Bounds(1 << 16, loops));
    solver.blame = this;
    question.ask(solver);
    effort.within(allowance, () -> solver.solve(true), false);
    return solver.doubts > 0;
  }

  /**
   * A premise first gets its own result, so that a message can compare that with the one wanted.
   */
  int outputsOf(Plan.Step step) {
    return step.relation == relation ? relation.results() : 0;
  }

  void asked(Solver solver, Goal goal) {
    Frame frame = Objects.requireNonNull(goal.caller);
    Plan.Step step = Objects.requireNonNull(goal.step);
    if (counts(frame, step) && reaches(solver)) {
      stop(solver, frame, step, null);
    }
  }

  void answered(Solver solver, Frame frame, Plan.Step step, Node[] answer) {
    if (counts(frame, step) && reaches(solver)) {
      stop(solver, frame, step, answer);
    }
  }

  /** A premise within a list form or a formula counts as one of the rule that has that. */
  private boolean counts(Frame frame, Plan.Step step) {
    if (frame.goal.relation.kind() == Relation.Kind.JUDGMENT) {
      return !frame.plan.isCircular && frame.goal.relation == relation;
    }
    return step.relation == relation
        || (step.relation.kind() == Relation.Kind.JUDGMENT
            && ownerOf(frame).goal.relation == relation);
  }

  private static Frame ownerOf(Frame frame) {
    Frame owner = frame;
    while (owner.goal.relation.kind() != Relation.Kind.JUDGMENT && owner.goal.caller != null) {
      owner = owner.goal.caller;
    }
    return owner;
  }

  private boolean reaches(Solver solver) {
    furthest = Math.max(furthest, ++solver.progress);
    return solver.progress == target;
  }

  private void stop(Solver solver, Frame frame, Plan.Step step, Node @Nullable [] answer) {
    Frame owner = ownerOf(frame);
    Resolution lasting = Resolution.lasting(solver);
    @Nullable Node[] slots = frame.slots.clone();
    List<Node> asked =
        Stream.of(step.arguments).map(it -> lasting.of(solver.matcher.build(it, slots))).toList();
    List<Node> found =
        answer == null ? null : Stream.of(answer).map(it -> lasting.of(Opening.force(it))).toList();
    Node subject = lasting.of(owner.goal.arguments[Math.max(0, owner.goal.relation.subject())]);
    failure = new Failure(relation, frame.plan.rule, step.premise, subject, asked, found);
    throw new Effort.Exhausted();
  }
}
