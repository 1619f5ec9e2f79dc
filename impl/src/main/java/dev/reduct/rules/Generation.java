package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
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

  private static final Solver.Bounds BOUNDS = new Solver.Bounds(256, 2);

  /** A goal with unknowns that goes this far on its own is probably in a loop. */
  private static final int MOST_BELOW_ROOM = 16;

  /** About the room of the side premise of subsumption. */
  private static final int BOUND_ROOM = 4;

  final Solver solver;
  final Relation question;
  final Node[] roots;
  final Targets targets;
  final Invention invention = new Invention(this);

  /** Whether each written premise of the question is finished before the next one starts. */
  boolean isStaged = true;

  /** Whether the subjects of the question come from the grammar, and the rules only check them. */
  boolean isForward;

  /** The tests of the variables' sorts wait from the start, and are no reason to make one up. */
  private int sortTests = -1;

  /** Starts on a solution that is an instance of {@code roots}. */
  Generation(Effort effort, Relation relation, Node[] roots, Targets targets) {
    this.targets = targets;
    this.solver = new Solver(effort, BOUNDS);
    this.question = relation;
    this.roots = roots;
    solver.generation = this;
    for (Node root : List.of(roots).reversed()) {
      solver.push(() -> invent(root, true));
    }
    solver.push(() -> settle(0));
    solver.ask(relation, roots);
  }

  /** Takes one of the ways now, and another on each backtrack. */
  abstract boolean choose(List<Way> ways, int room);

  /** Returns how large a part may be, if so many share the room of their whole. */
  abstract int share(int room, int branches);

  abstract int size();

  abstract double weightOf(Plan plan, Goal goal);

  abstract double weightOf(Constructor constructor);

  /** Returns the options of a built-in or a sort in the order in which to try them. */
  abstract <T> Iterable<T> ordered(Iterable<T> options);

  /** Returns a pattern of another rule that a tree of this sort should start as, if it should. */
  abstract Targets.@Nullable Target target(Sort sort, @Nullable Relation judgment, int room);

  /** Makes up the subject of a goal. */
  final boolean force(Goal goal) {
    Relation relation = goal.relation;
    Targets.Target target =
        relation.kind() == Relation.Kind.JUDGMENT
            ? target(relation.sorts().get(relation.subject()), relation, goal.room)
            : null;
    goal.isForced = true;
    if (target == null) {
      return solver.enter(goal);
    }
    BooleanSupplier aimed =
        () ->
            solver.push(() -> solver.call(goal.again()))
                && solver.unify(goal.arguments[relation.subject()], target.instance(solver));
    return solver.chooseInOrder(
        List.<BooleanSupplier>of(aimed, () -> solver.enter(goal)), BooleanSupplier::getAsBoolean);
  }

  /** Returns the next solution, or null if there is none. */
  final @Nullable List<Node> next(boolean isFirst) {
    return solver.solve(isFirst) ? Stream.of(roots).map(solver::resolve).toList() : null;
  }

  /** A goal that has waited keeps its room. A run may stop after each step with the same odds. */
  final int roomOf(Goal goal, Frame caller, boolean isGround) {
    if (goal.room != Goal.NO_ROOM) {
      return goal.room;
    }
    if (caller.plan.isSubsumption) {
      return goal.relation == caller.goal.relation ? caller.goal.room : share(BOUND_ROOM, 2);
    }
    if (isGround && goal.relation.isStep()) {
      return 2 * size();
    }
    return caller.goal.relation == question
        ? size()
        : share(caller.goal.room, isGround ? 1 : caller.plan.branches);
  }

  /** Finishes what the earlier premises of the question have started, before the next one. */
  final boolean prepare(Plan.Step next, @Nullable Node[] slots) {
    sortTests = sortTests < 0 ? solver.suspended.size() : sortTests;
    if (!isStaged || next.premise.isDerived()) {
      return true;
    }
    if (isForward && this instanceof Sampling) {
      // Another try at the last leaf seldom mends a term that the rules refuse.
      solver.push(solver::commitToBranch);
    }
    for (int i = next.relation.subject(); i >= 0; i--) {
      Node input = solver.matcher.build(next.arguments[i], slots);
      Sort sort = next.relation.sorts().get(i);
      if (isForward || next.relation.isContext(i)) {
        solver.push(() -> isForward ? invent(input, true) : invention.context(input, sort));
      }
    }
    if (next.premise.position() > 1) {
      Stream.of(roots).forEach(root -> solver.push(() -> invent(root, false)));
    }
    return solver.push(() -> settle(sortTests));
  }

  final boolean useRules(Goal goal) {
    if (goal.caller != null && goal.room < -MOST_BELOW_ROOM && !goal.hasGroundInputs()) {
      return false;
    }
    List<Way> ways = new ArrayList<>();
    for (Plan plan : goal.mode().plansFor(goal.arguments, false)) {
      if ((!plan.isCircular || goal.guesses > 0) && solver.matcher.fits(plan, goal.arguments)) {
        int cost = goal.isForced || plan.isCircular ? plan.branches : 0;
        ways.add(new Way(plan.branches, cost, weightOf(plan, goal), () -> solver.use(goal, plan)));
      }
    }
    return choose(ways, goal.isForced ? goal.room : Math.max(0, goal.room));
  }

  /** Forces the goals that wait, from this one on, until none is left. */
  private boolean settle(int first) {
    Search.Suspension next = Turn.next(solver, first);
    if (next == null) {
      return true;
    }
    solver.push(() -> settle(first));
    solver.end(next);
    return Objects.requireNonNull(next.force).getAsBoolean();
  }

  /**
   * Makes up the unknowns in a tree, which no goal decides.
   *
   * @param isDue whether to do so even if nothing at all is known of the tree
   */
  private boolean invent(Node node, boolean isDue) {
    Node tree = Unknown.follow(node);
    if (tree instanceof Unknown unknown && isDue) {
      solver.push(() -> invent(unknown, true));
      solver.push(() -> settle(Math.max(0, sortTests)));
      return invention.makeUp(unknown, unknown.sort);
    }
    if (tree instanceof Form form && form.mayHoldPlaceholder()) {
      for (int i = form.size() - 1; i >= 0; i--) {
        Node part = form.part(i);
        if (part.mayHoldPlaceholder()) {
          solver.push(() -> invent(part, true));
        }
      }
    }
    return true;
  }
}
