package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import org.jspecify.annotations.Nullable;

/** One call of a relation. Each solution writes the outputs into its arguments. */
final class Goal {
  static final int NO_ROOM = Short.MIN_VALUE;

  final Relation relation;
  final Node[] arguments;
  int outputs;

  /** The use of a rule that has this goal as a premise, and as which. */
  final @Nullable Frame caller;

  final Plan.@Nullable Step step;

  /** How many calls above this one could be part of a loop. */
  int height;

  /** How many circular rules may be used in a row here. */
  int guesses;

  /** Whether only congruences lie between this and the step of a whole state. */
  boolean isOnSpine;

  /** Whether a second solution would add nothing to the first. */
  boolean commits;

  // The state of the search at the call.
  Search.@Nullable Choice choice;
  int doubts;
  int waiting;

  /** The answers so far, if it is worth remembering them. */
  Answers.@Nullable Log answers;

  int size;

  final int depth;

  // For a generator: about how many rules it may spend here, and whether it makes up the subject.
  int room = NO_ROOM;
  boolean isForced;

  Goal(
      Relation relation,
      Node[] arguments,
      int outputs,
      @Nullable Frame caller,
      Plan.@Nullable Step step) {
    this.relation = relation;
    this.arguments = arguments;
    this.outputs = outputs;
    this.caller = caller;
    this.step = step;
    this.depth = caller == null ? 0 : caller.goal.depth + 1;
  }

  Mode mode() {
    return step == null || step.relation != relation ? relation.mode(outputs) : step.mode(outputs);
  }

  /** Passes an unknown for each output, as a goal that waits or a primitive needs. */
  void passUnknowns() {
    for (int i = 0; outputs != 0 && i < arguments.length; i++) {
      if (Relation.has(outputs, i)) {
        arguments[i] = new Unknown(relation.sorts().get(i));
      }
    }
    outputs = 0;
  }

  /** Returns this goal for one more try, after it has waited. */
  Goal again() {
    return as(relation, arguments.clone());
  }

  /** Returns another goal in the place of this one. */
  Goal as(Relation other, Node[] itsArguments) {
    Goal copy = new Goal(other, itsArguments, 0, caller, step);
    copy.height = height;
    copy.guesses = guesses;
    copy.room = room;
    return copy;
  }

  /**
   * Returns the rule that this goal can do without, since it is the first premise of that very
   * rule.
   */
  @Nullable Rule needless() {
    return caller != null && step != null && caller.plan.isIdempotent && step.index == 0
        ? caller.plan.rule
        : null;
  }

  boolean hasGroundInputs() {
    for (int i = 0; i < arguments.length; i++) {
      if (!Relation.has(outputs, i) && arguments[i].mayHoldPlaceholder()) {
        return false;
      }
    }
    return true;
  }
}
