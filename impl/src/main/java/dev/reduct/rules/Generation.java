package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Steers a solver that runs rules backwards. A goal whose subject is unknown waits, as in any
 * search, so all that a rule says about its premises is known before one of them is made up.
 */
abstract sealed class Generation permits Sampling, Enumeration {
  /**
   * One way to go on: a rule, a constructor or a leaf.
   *
   * @param branches how many things it leaves to be made up
   * @param cost how much larger it makes the result
   */
  record Way(int branches, int cost, double weight, BooleanSupplier take) {}

  /** When a goal that waits is forced. */
  private enum Turn {
    /** It relates its subject to a known tree, as {@code ?S <: Bool} does, and so limits others. */
    BOUND,
    MAIN,
    /** It is about a part of another sort, which the main goals may yet decide. */
    SIDE,
    CONDITION
  }

  private static final Solver.Bounds BOUNDS = new Solver.Bounds(256, 2);

  final Solver solver;
  final Node[] roots;
  final Invention invention = new Invention(this);

  /** Whether each written premise of the question is finished before the next one starts. */
  boolean isStaged = true;

  Generation(Effort effort, Relation relation) {
    this.solver = new Solver(effort, BOUNDS);
    this.roots = relation.sorts().stream().map(Unknown::new).toArray(Node[]::new);
    solver.generation = this;
    solver.push(() -> invent(unknown -> true));
    solver.push(this::settle);
    solver.ask(relation, roots);
  }

  /** Takes one of the ways now, and another on each backtrack. */
  abstract boolean choose(List<Way> ways, int room);

  /** Returns how large a part may be, if so many share the room of their whole. */
  abstract int share(int room, int branches);

  abstract int size();

  abstract double weightOf(Plan plan, Goal goal);

  /** Returns the options of a built-in or a sort in the order in which to try them. */
  abstract <T> Iterable<T> ordered(Iterable<T> options);

  /** Makes up the subject of a goal. */
  boolean force(Goal goal) {
    goal.isForced = true;
    return solver.enter(goal);
  }

  /** Returns the next solution, or null if there is none. */
  final @Nullable List<Node> next(boolean isFirst) {
    return solver.solve(isFirst) ? Stream.of(roots).map(solver::resolve).toList() : null;
  }

  /** Starts a premise of some rule. */
  final boolean call(Goal goal) {
    Frame caller = Objects.requireNonNull(goal.caller);
    if (caller.goal.caller != null) {
      goal.room = share(caller.goal.room, caller.plan.branches);
      return solver.call(goal);
    }
    goal.room = size();
    if (!isStaged || Objects.requireNonNull(goal.step).premise.isDerived()) {
      return solver.call(goal);
    }
    solver.push(() -> solver.call(goal));
    for (int i = 0; i < goal.arguments.length; i++) {
      if (goal.relation.isContext(i) && !Relation.has(goal.outputs, i)) {
        Node context = goal.arguments[i];
        Sort sort = goal.relation.sorts().get(i);
        solver.push(() -> invention.context(context, sort));
      }
    }
    solver.push(
        () -> invent(unknown -> Stream.of(roots).noneMatch(it -> Unknown.follow(it) == unknown)));
    return solver.push(this::settle);
  }

  final boolean useRules(Goal goal) {
    List<Way> ways = new ArrayList<>();
    for (Plan plan : goal.mode().plansFor(goal.arguments, false)) {
      if ((!plan.isCircular || goal.guesses > 0) && solver.matcher.fits(plan, goal.arguments)) {
        int cost = goal.isForced || plan.isCircular ? plan.branches : 0;
        ways.add(new Way(plan.branches, cost, weightOf(plan, goal), () -> solver.use(goal, plan)));
      }
    }
    return choose(ways, goal.isForced ? goal.room : Math.max(0, goal.room));
  }

  /** Forces the goals that wait, until none is left. */
  private boolean settle() {
    Search.Suspension next = nextToForce();
    if (next == null) {
      return true;
    }
    solver.push(this::settle);
    solver.end(next);
    return Objects.requireNonNull(next.force).getAsBoolean();
  }

  /** Makes up those unknowns of the question that no goal says anything about. */
  private boolean invent(Predicate<Unknown> isDue) {
    for (Node root : roots) {
      for (Unknown unknown : solver.unknownsOf(root)) {
        if (isDue.test(unknown)) {
          solver.push(() -> invent(isDue));
          solver.push(this::settle);
          return invention.makeUp(unknown, unknown.sort);
        }
      }
    }
    return true;
  }

  /** Goes depth first, so that a failure comes soon after the choice that caused it. */
  private Search.@Nullable Suspension nextToForce() {
    Search.Suspension best = null;
    long bestRank = Long.MAX_VALUE;
    for (Search.Suspension it : solver.suspended) {
      if (!it.isOver && it.force != null) {
        long rank =
            ((long) turnOf(it.goal).ordinal() << Integer.SIZE)
                - (it.goal == null ? 0 : it.goal.depth);
        if (rank < bestRank) {
          best = it;
          bestRank = rank;
        }
      }
    }
    return best;
  }

  private static Turn turnOf(@Nullable Goal goal) {
    if (goal == null) {
      return Turn.CONDITION;
    }
    Relation relation = goal.relation;
    if (goal.caller == null
        || relation.kind() != Relation.Kind.JUDGMENT
        || goal.caller.goal.relation.mayRecurThrough(relation)) {
      return Turn.MAIN;
    }
    List<Sort> sorts = relation.sorts();
    int other = relation.subject() + 1;
    boolean isBound =
        other < sorts.size()
            && sorts.get(other).family() == sorts.get(other - 1).family()
            && !(Unknown.follow(goal.arguments[other]) instanceof Unknown);
    return isBound ? Turn.BOUND : Turn.SIDE;
  }
}
