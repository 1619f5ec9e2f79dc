package dev.reduct.rules;

import dev.reduct.signature.Sort;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When a generator forces a goal that waits. */
enum Turn {
  /** It limits others: it needs more of a context, or bounds a type, as {@code ?S <: Bool} does. */
  BOUND,
  /** Its subject is a declaration or a name, which the terms will refer to. */
  SKELETON,
  /** Its subject is a term. These go depth first, so that a failure comes soon after its cause. */
  MAIN,
  /** It is about a part of another sort, such as a type, which the terms may yet decide. */
  SIDE,
  CONDITION;

  /** Returns the goal whose turn it is, of those from the number {@code first} on. */
  static Search.@Nullable Suspension next(Solver solver, int first) {
    Search.Suspension best = null;
    Turn earliest = CONDITION;
    int deepest = 0;
    for (int i = first; solver.waiting > 0 && i < solver.suspended.size(); i++) {
      Search.Suspension it = solver.suspended.get(i);
      if (!it.isOver && it.force != null) {
        Goal goal = it.goal;
        Turn turn = goal == null ? ofCondition(solver, it.awaited) : of(goal);
        int depth = goal == null || turn == SKELETON ? 0 : goal.depth;
        if (best == null || turn.compareTo(earliest) < 0 || (turn == earliest && depth > deepest)) {
          best = it;
          earliest = turn;
          deepest = depth;
        }
      }
    }
    return best;
  }

  private static Turn of(Goal goal) {
    Relation relation = goal.relation;
    if (isWithinTarget(goal)) {
      return BOUND;
    }
    if (relation.isFlat()) {
      return SKELETON;
    }
    if (goal.caller == null
        || relation.kind() != Relation.Kind.JUDGMENT
        || goal.caller.goal.relation.mayRecurThrough(relation)) {
      return MAIN;
    }
    List<Sort> sorts = relation.sorts();
    int other = relation.subject() + 1;
    boolean isBound =
        other < sorts.size()
            && sorts.get(other).family() == sorts.get(other - 1).family()
            && !(Unknown.follow(goal.arguments[other]) instanceof Unknown);
    return isBound ? BOUND : SIDE;
  }

  /** Nothing but a target starts a traversal outside any rule. */
  private static boolean isWithinTarget(Goal goal) {
    Goal outer = goal;
    while (outer.relation.kind() == Relation.Kind.TRAVERSAL && outer.caller != null) {
      outer = outer.caller.goal;
    }
    return outer.relation.kind() == Relation.Kind.TRAVERSAL;
  }

  private static Turn ofCondition(Solver solver, @Nullable Unknown awaited) {
    if (awaited == null
        || solver.suspended.stream()
            .anyMatch(it -> !it.isOver && it.goal != null && decides(it.goal, awaited))) {
      return CONDITION;
    }
    return awaited.sort.empty() != null
        ? BOUND
        : awaited.sort.shapes().isEmpty() ? SKELETON : CONDITION;
  }

  /**
   * A judgment about a whole context only checks it, and would come after the terms that look into
   * it.
   */
  private static boolean decides(Goal goal, Unknown unknown) {
    Relation relation = goal.relation;
    int first = relation.subject() + (unknown.sort.empty() == null ? 0 : 1);
    return relation.kind() == Relation.Kind.JUDGMENT
        && IntStream.range(first, goal.arguments.length)
            .anyMatch(i -> Unknown.follow(goal.arguments[i]) == unknown);
  }
}
