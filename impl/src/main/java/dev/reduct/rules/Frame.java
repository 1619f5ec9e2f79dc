package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Leaf.Var;
import org.jspecify.annotations.Nullable;

/**
 * One use of a rule, between two of its steps.
 *
 * <p>It changes in place as long as no choice has been made since it began. After one it goes on as
 * a copy, so that backtracking finds it as it was.
 */
final class Frame extends Search.Task {
  final Goal goal;
  final Plan plan;
  final @Nullable Node[] slots;
  final @Nullable Proof proof;
  private final Solver solver;
  private final Search.@Nullable Choice choice;
  private int done;

  /** For how many steps of its question a generator has made ready. */
  private int prepared;

  /** The arguments of the last step, while its outputs have yet to be matched. */
  private Node @Nullable [] awaited;

  private int awaitedOutputs;
  private boolean mayWiden;

  private Frame(
      Solver solver,
      Search.@Nullable Task next,
      Goal goal,
      Plan plan,
      @Nullable Node[] slots,
      @Nullable Proof proof) {
    super(next);
    this.solver = solver;
    this.choice = solver.choice;
    this.goal = goal;
    this.plan = plan;
    this.slots = slots;
    this.proof = proof;
  }

  /** Matches the conclusion of a rule, and puts its premises on the agenda. */
  static boolean start(Solver solver, Goal goal, Plan plan) {
    Proof proof = solver.keepsProofs() ? new Proof(goal.relation, plan.rule) : null;
    Frame frame = new Frame(solver, solver.agenda, goal, plan, new Node[plan.rule.slots()], proof);
    frame.mayWiden = plan.isSubsumption && solver.tables == null && goal.mode().widensBy(plan);
    solver.agenda = frame;
    for (int input : plan.inputs) {
      if (!solver.matcher.match(plan.head[input], goal.arguments[input], frame.slots)) {
        return false;
      }
    }
    for (Plan.Eigenvariable it : plan.eigenvariables) {
      Node context = goal.arguments[it.argument()];
      if (context.mayHoldPlaceholder()
          && frame.slots[it.slot()] instanceof Var name
          && !solver.freshness.isNotFree(name, context)) {
        return false;
      }
    }
    return true;
  }

  private Frame copy(Search.@Nullable Task continuation) {
    Frame copy = new Frame(solver, continuation, goal, plan, slots.clone(), proof);
    copy.done = done;
    copy.prepared = prepared;
    copy.awaited = awaited;
    copy.awaitedOutputs = awaitedOutputs;
    copy.mayWiden = mayWiden;
    return copy;
  }

  /** Returns a copy of this congruence that goes on as if its step had given {@code arguments}. */
  Frame resumedWith(Node[] arguments) {
    Frame copy = copy(null);
    copy.awaited = arguments;
    return copy;
  }

  @Override
  boolean run() {
    return (choice == solver.choice ? this : copy(next)).advance();
  }

  private boolean advance() {
    solver.agenda = this;
    Node[] answer = awaited;
    if (answer != null) {
      awaited = null;
      if (!matchOutputs(plan.steps[done - 1], answer)) {
        return false;
      }
      if (mayWiden) {
        mayWiden = false;
        return solver.either(this::passOn, () -> true);
      }
      if (solver.agenda != this) {
        return true;
      }
    }
    if (solver.generation != null
        && goal.relation == solver.generation.question
        && prepared == done
        && done < plan.steps.length) {
      return solver.generation.prepare(plan.steps[prepared++], slots);
    }
    return done == plan.steps.length ? finish() : call(plan.steps[done++]);
  }

  private boolean matchOutputs(Plan.Step step, Node[] answer) {
    if (solver.blame != null) {
      solver.blame.answered(solver, this, step, answer);
    }
    for (int rest = awaitedOutputs; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if (!solver.matcher.match(step.arguments[i], answer[i], slots)) {
        return false;
      }
    }
    return true;
  }

  private boolean call(Plan.Step step) {
    int outputs = solver.blame == null ? step.outputs : step.outputs | solver.blame.outputsOf(step);
    Node[] arguments = new Node[step.arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      if (!Relation.has(outputs, i)) {
        arguments[i] =
            step.relation.takesOpenings()
                    && step.arguments[i] instanceof Pattern.Variable it
                    && slots[it.slot()] instanceof Opening body
                ? body
                : solver.matcher.build(step.arguments[i], slots);
      }
    }
    awaited = arguments;
    awaitedOutputs = outputs;
    Goal premise = new Goal(step.relation, arguments, outputs, this, step);
    premise.isOnSpine =
        goal.isOnSpine && step.isCongruence && solver.agenda == this && premise.hasGroundInputs();
    if (solver.blame != null) {
      solver.blame.asked(solver, premise);
    }
    return solver.call(premise);
  }

  private boolean finish() {
    solver.agenda = goal.isOnSpine ? null : next;
    for (int rest = goal.outputs; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      goal.arguments[i] = solver.matcher.build(plan.head[i], slots);
    }
    if (proof != null) {
      proof.conclude(goal.arguments);
    }
    if (plan.namesStep) {
      solver.lastStep = plan.rule;
    }
    return solver.solved(goal, proof);
  }

  /**
   * Gives the goal the answer to the first premise of subsumption, as if the rule had not been
   * used.
   */
  private boolean passOn() {
    Plan.Step given = plan.steps[0];
    solver.size--;
    solver.agenda = next;
    solver.push(() -> solver.solved(goal, proof == null ? null : proof.premise(given.index)));
    for (int i = 0; i < given.arguments.length; i++) {
      Node answer = solver.matcher.build(given.arguments[i], slots);
      if (Relation.has(goal.outputs, i)) {
        goal.arguments[i] = answer;
      } else if (!solver.unify(goal.arguments[i], answer)) {
        return false;
      }
    }
    return true;
  }
}
