package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One round of search: it calls relations, within bounds on what could loop. */
public final class Solver extends Search {
  /**
   * How far a round may go.
   *
   * @param height the most calls, one inside the other, whose subjects are not smaller
   * @param guesses the most circular rules in a row, and the depth of a tree that is made up
   */
  record Bounds(int height, int guesses) {
    /**
     * Lets an algorithm run in one round. That ends as soon as it meets the height, as in a loop.
     */
    static final Bounds HOPEFUL = new Bounds(200, 0);

    static final Bounds FIRST = new Bounds(16, 0);
  }

  /** A goal with its frame, the trees that they keep, and the copies that rebuild a state. */
  private static final long BYTES_PER_GOAL = 1024;

  final Unifier unifier = new Unifier(this);
  final Matcher matcher = new Matcher(this);
  final Freshness freshness = new Freshness(this);
  final Sorting sorting = new Sorting(this);

  private final Answers answers = new Answers(this);

  Bounds bounds;
  @Nullable Tables tables;
  @Nullable Blame blame;
  @Nullable Generation generation;

  // Why branches were given up.
  boolean metHeight;
  boolean metGuesses;
  @Nullable Report lack;

  /** The most rules that a solution may use, once one is known. */
  int largest = Integer.MAX_VALUE;

  /** The goal at the end of the spine that has taken a step, and the rule that names that. */
  @Nullable Goal stepped;

  @Nullable Rule lastStep;

  /** The trees that the question holds, whose names are worth trying for an unknown one. */
  final List<Node> given = new ArrayList<>();

  private @Nullable Goal primitiveGoal;
  private int guessesSpent;
  private boolean keepsProofs;
  private @Nullable Proof proof;

  Solver(Effort effort, Bounds bounds) {
    super(effort);
    this.bounds = bounds;
  }

  /** Puts a question on the agenda. Each solution fills the unknowns in it. */
  public boolean ask(Relation relation, Node... arguments) {
    given.addAll(List.of(arguments));
    return push(() -> call(root(relation, arguments.clone(), 0)));
  }

  /** Does the same, but each solution writes the arguments that are null into the array. */
  public void askFor(Relation relation, @Nullable Node[] arguments) {
    int outputs =
        IntStream.range(0, arguments.length)
            .filter(i -> arguments[i] == null)
            .map(i -> 1 << i)
            .sum();
    Stream.of(arguments).filter(Objects::nonNull).forEach(given::add);
    @SuppressWarnings("NullAway") // A goal reads no output before it has written it.
    Goal goal = root(relation, arguments, outputs);
    push(() -> call(goal));
  }

  Goal root(Relation relation, Node[] arguments, int outputs) {
    Goal goal = new Goal(relation, arguments, outputs, null, null);
    goal.guesses = bounds.guesses;
    return goal;
  }

  /** Calls a relation, whose derivation then stands for some premise. */
  public interface Proxy {
    boolean call(Relation relation, Node... arguments);
  }

  /** Lets the primitive that has just started leave its premise to rules, now or later. */
  public Proxy proxy() {
    Goal goal = Objects.requireNonNull(primitiveGoal);
    return (relation, arguments) -> call(goal.as(relation, arguments));
  }

  /** Lets this round go at least so high, for rules whose subjects shrink in ways it cannot see. */
  public void allowHeight(int height) {
    bounds = new Bounds(Math.max(height, bounds.height), bounds.guesses);
  }

  /**
   * Counts a guess of this branch, and gives up if the round allows no more. No round allows over
   * {@code most}.
   */
  public boolean spendGuess(int most) {
    if (tables != null) {
      return true;
    }
    if (guessesSpent >= Math.min(most, bounds.guesses)) {
      metGuesses |= guessesSpent < most;
      return giveUp();
    }
    guessesSpent++;
    onUndo(() -> guessesSpent--);
    return true;
  }

  /** Tells the primitive that has just started whether a generator has room left for its rule. */
  public boolean hasRoom() {
    return Objects.requireNonNull(Objects.requireNonNull(primitiveGoal).caller).goal.room > 0;
  }

  /** Returns the dice of the generator that steers this search, if it is a random one. */
  public @Nullable SplittableRandom dice() {
    return generation instanceof Sampling it ? it.dice : null;
  }

  public void keepProofs() {
    keepsProofs = true;
  }

  boolean keepsProofs() {
    return keepsProofs && tables == null;
  }

  /** Returns the proof of the judgment that was solved last. */
  public @Nullable Proof proof() {
    return proof;
  }

  /** Returns the name of the innermost rule of the step that was solved last. */
  public String lastStep() {
    return lastStep == null ? "" : lastStep.name();
  }

  public boolean unify(Node left, Node right) {
    return unifier.unify(left, right);
  }

  /** Returns {@code node} with all that is known put in. */
  public Node resolve(Node node) {
    return node.mayHoldPlaceholder() ? unifier.resolve(node) : node;
  }

  /** Requires that the variable {@code name} is not free in {@code node}, whatever fills that. */
  public boolean isNotFree(Var name, Node node) {
    return freshness.isNotFree(name, node);
  }

  /** Requires that {@code node} is of {@code sort}. */
  public boolean isOfSort(Sort sort, Node node) {
    return sorting.require(sort, node);
  }

  /** Runs {@code goal} once {@code unknown} is filled. If nothing fills it, trees are made up. */
  public boolean await(Unknown unknown, BooleanSupplier goal) {
    return await(List.of(unknown), goal);
  }

  /** Does the same for the first of several to be filled. */
  public boolean await(List<Unknown> unknowns, BooleanSupplier goal) {
    BooleanSupplier force =
        () -> push(goal) && sorting.makeUp(unknowns.getFirst(), unknowns.getFirst().sort);
    Suspension suspension = new Suspension(goal, force, null);
    suspension.awaited = unknowns.getFirst();
    return suspend(unknowns, suspension);
  }

  /** Does the same, but runs {@code otherwise} if nothing fills it. */
  public boolean await(Unknown unknown, BooleanSupplier goal, BooleanSupplier otherwise) {
    return suspend(List.of(unknown), new Suspension(goal, otherwise, null));
  }

  /** Runs {@code goal} once one of these is filled. Nothing is made up for its sake. */
  public boolean watch(BooleanSupplier goal, Unknown... unknowns) {
    return suspend(List.of(unknowns), new Suspension(goal, null, null));
  }

  /** Requires {@code property} of the resolved nodes, once they have no unknown. */
  public boolean whenGround(Node[] nodes, Predicate<Node[]> property) {
    Node[] ground = nodes;
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i].mayHoldPlaceholder()) {
        ground = ground == nodes ? nodes.clone() : ground;
        ground[i] = resolve(nodes[i]);
        if (ground[i].mayHoldPlaceholder()) {
          Node[] later = ground;
          return await(unknownsOf(ground[i]).getFirst(), () -> whenGround(later, property));
        }
      }
    }
    return property.test(ground);
  }

  /** Runs {@code goal} once no other goal waits. */
  public boolean whenSettled(BooleanSupplier goal) {
    return hasWaitingGoals()
        ? suspend(List.of(), new Suspension(goal, () -> whenSettled(goal), null))
        : goal.getAsBoolean();
  }

  /** Returns the unknowns that are still empty in {@code node}, in order. */
  public List<Unknown> unknownsOf(Node node) {
    return unifier.unknownsOf(node);
  }

  /** Tells whether some goal waits, and so may yet say more about the unknowns. */
  public boolean hasWaitingGoals() {
    return suspended.stream().anyMatch(it -> !it.isOver && it.force != null);
  }

  /**
   * Leaves a branch that is not refuted. A search for a proof fails here. One for a superset of the
   * answers goes on, as if the goal held.
   */
  public boolean giveUp() {
    doubts++;
    return tables != null;
  }

  @Override
  boolean isInVain() {
    return doubts > 0 && tables == null;
  }

  @Override
  @Nullable Suspension nextToForce() {
    return tables == null ? super.nextToForce() : new Residuals(this).nextToForce();
  }

  @Override
  <T> Iterable<T> ordered(Iterable<T> options) {
    return generation == null ? options : generation.ordered(options);
  }

  boolean call(Goal goal) {
    Relation relation = goal.relation;
    Primitive primitive =
        relation.lack() == null ? relation.primitive() : effort.hosted.get(relation);
    if (primitive != null) {
      goal.passUnknowns();
      primitiveGoal = goal;
      return primitive.procedure().run(this, goal.arguments);
    }
    if (relation.lack() != null) {
      return refuse(goal, relation.lack());
    }
    Node[] arguments = goal.arguments;
    for (int i = 0; i < arguments.length; i++) {
      if (!Relation.has(goal.outputs, i) && arguments[i].mayHoldPlaceholder()) {
        boolean isWorthResolving =
            relation.isCircular()
                || relation.kind() == Relation.Kind.FUNCTION
                || (i == relation.subject() && arguments.length == 1);
        arguments[i] = isWorthResolving ? resolve(arguments[i]) : Unknown.follow(arguments[i]);
      }
    }
    boolean isDriven = measure(goal);
    if (relation.kind() == Relation.Kind.FUNCTION
        && (goal.outputs == 0 || !goal.hasGroundInputs())) {
      return awaitArguments(goal);
    }
    return isDriven ? enter(goal) : postpone(goal);
  }

  private boolean refuse(Goal goal, Report reason) {
    if (lack == null) {
      Frame caller = goal.caller;
      lack =
          caller == null || goal.step == null
              ? reason
              : reason
                  .at(
                      goal.step.premise.place(),
                      "the rule `%s` cannot run: %s"
                          .formatted(caller.plan.rule.name(), reason.message()))
                  .withRule(caller.plan.rule.name());
    }
    goal.passUnknowns();
    return giveUp();
  }

  /** Gives the goal its height and its guesses, and tells whether it has something to go by. */
  private boolean measure(Goal goal) {
    int drivers = goal.relation.drivers();
    boolean isDriven = drivers == 0;
    boolean isGround = drivers == 0 && goal.hasGroundInputs();
    for (int rest = drivers & ~goal.outputs; rest != 0; rest &= rest - 1) {
      Node driver = goal.arguments[Integer.numberOfTrailingZeros(rest)];
      isDriven |= !(driver instanceof Unknown);
      isGround |= !driver.mayHoldPlaceholder();
    }
    Frame caller = goal.caller;
    if (caller != null && goal.step != null) {
      Goal above = caller.goal;
      if (generation != null) {
        goal.room = generation.roomOf(goal, caller, isGround);
      }
      boolean isAgain = caller.plan.isCircular && above.relation == goal.relation;
      goal.height = above.height + (goal.step.shrinks && isGround ? 0 : 1);
      goal.guesses =
          isAgain
              ? above.guesses - 1
              : isGround || generation != null ? bounds.guesses : above.guesses;
    }
    return isDriven;
  }

  private boolean postpone(Goal goal) {
    goal.passUnknowns();
    List<Unknown> drivers = new ArrayList<>();
    for (int i = 0; i < goal.arguments.length; i++) {
      if (Relation.has(goal.relation.drivers(), i)) {
        drivers.add((Unknown) goal.arguments[i]);
      }
    }
    return suspend(
        drivers, new Suspension(() -> call(goal.again()), () -> force(goal.again()), goal));
  }

  /** Runs a goal backwards, to make up its subject. Each level of that costs a guess. */
  private boolean force(Goal goal) {
    if (generation != null) {
      return generation.force(goal);
    }
    if (goal.guesses-- < 0) {
      metGuesses = true;
      return giveUp();
    }
    return enter(goal);
  }

  /**
   * The order of a function's clauses counts, so it needs whole arguments and finds its own result.
   */
  private boolean awaitArguments(Goal goal) {
    goal.passUnknowns();
    int last = goal.arguments.length - 1;
    Node wanted = goal.arguments[last];
    return whenGround(
        Arrays.copyOf(goal.arguments, last),
        ground -> {
          Node[] arguments = Arrays.copyOf(ground, last + 1);
          push(() -> unify(arguments[last], wanted));
          return call(new Goal(goal.relation, arguments, 1 << last, goal.caller, goal.step));
        });
  }

  boolean enter(Goal goal) {
    Relation relation = goal.relation;
    Node[] arguments = goal.arguments;
    if (tables != null && relation.kind() == Relation.Kind.JUDGMENT) {
      return tables.answer(this, goal);
    }
    if (goal.height > bounds.height) {
      metHeight = true;
      choice = bounds.equals(Bounds.HOPEFUL) ? null : choice;
      goal.passUnknowns();
      return giveUp();
    }
    effort.meter.checkStack(goal.depth, BYTES_PER_GOAL);
    boolean isFunction = relation.kind() == Relation.Kind.FUNCTION;
    goal.commits = isFunction ? tables == null : goal.outputs == 0 && goal.hasGroundInputs();
    if (goal.commits
        && remembers(goal)
        && arguments[0] instanceof Form form
        && Boolean.TRUE.equals(form.recall(relation.mark()))) {
      return true;
    }
    Redexes redexes = relation.redexes();
    if (redexes != null
        && !Relation.has(goal.outputs, relation.subject())
        && !redexes.mayBeIn(arguments[relation.subject()], this)) {
      return false;
    }
    goal.choice = choice;
    goal.doubts = doubts;
    goal.waiting = waiting;
    goal.size = size;
    if (generation != null && !goal.commits) {
      return generation.useRules(goal);
    }
    boolean isWorthRemembering =
        relation.isCircular() && bounds.guesses > 0 && tables == null && goal.hasGroundInputs();
    return isWorthRemembering ? answers.call(goal, () -> useRules(goal)) : useRules(goal);
  }

  private boolean useRules(Goal goal) {
    Plan[] plans =
        goal.mode().plansFor(goal.arguments, goal.guesses > 0 && goal.needless() == null);
    int first = nextFit(goal, plans, 0);
    if (first == plans.length) {
      return false;
    }
    int second = nextFit(goal, plans, first + 1);
    if (second < plans.length) {
      new Alternatives(goal, plans, second).push();
    }
    return use(goal, plans[first]);
  }

  private boolean remembers(Goal goal) {
    return goal.relation.mark() != Form.NO_MARK && !keepsProofs && effort.hosted.isEmpty();
  }

  private final class Alternatives extends Choice {
    private final Goal goal;
    private final Plan[] plans;
    private int next;

    Alternatives(Goal goal, Plan[] plans, int next) {
      this.goal = goal;
      this.plans = plans;
      this.next = next;
    }

    @Override
    boolean retry() {
      Plan plan = plans[next];
      next = nextFit(goal, plans, next + 1);
      if (next == plans.length) {
        drop();
      }
      return use(goal, plan);
    }
  }

  private int nextFit(Goal goal, Plan[] plans, int from) {
    int at = from;
    while (at < plans.length
        && !(mayStep(goal, plans[at]) && matcher.fits(plans[at], goal.arguments))) {
      at++;
    }
    return at;
  }

  /** Tells whether {@code plan} is anything but a congruence into a part that has no redex. */
  private boolean mayStep(Goal goal, Plan plan) {
    Redexes redexes = goal.relation.redexes();
    return plan.hole < 0
        || redexes == null
        || !(goal.arguments[goal.relation.subject()] instanceof Form form)
        || plan.hole >= form.size()
        || redexes.mayBeIn(form.part(plan.hole), this);
  }

  boolean use(Goal goal, Plan plan) {
    if (plan.isIdempotent && plan.rule == goal.needless()) {
      return false;
    }
    if (plan.isCircular && goal.guesses <= 0 && tables == null) {
      metGuesses = true;
      return giveUp();
    }
    boolean isNamed = goal.relation.kind() == Relation.Kind.JUDGMENT;
    effort.useRule(isNamed || goal.relation.kind() == Relation.Kind.FUNCTION);
    size += isNamed ? 1 : 0;
    if (isNamed && effort.watchesUses() && tables == null) {
      used.add(plan.rule);
      onUndo(used::removeLast);
    }
    return size - goal.depth <= largest && Frame.start(this, goal, plan);
  }

  /** Notes that {@code goal} has a solution, whose outputs it holds. */
  boolean solved(Goal goal, @Nullable Proof by) {
    if (goal.isOnSpine) {
      stepped = goal;
    }

    if (goal.answers != null && !goal.answers.add(goal, by)) {
      return false;
    }
    if (by != null) {
      Frame caller = goal.caller;
      if (caller != null && caller.proof != null && goal.step != null) {
        caller.proof.setPremise(goal.step.index, by);
      } else if (goal.relation.kind() != Relation.Kind.FUNCTION) {
        proof = by;
      }
    }
    return !goal.commits || commit(goal);
  }

  private boolean commit(Goal goal) {
    boolean isSettled = goal.waiting == waiting;
    if (goal.relation.kind() == Relation.Kind.FUNCTION) {
      choice = goal.choice;
      // An earlier clause that was given up might have applied; a later one might, if this one
      // fails yet.
      return doubts == goal.doubts && (isSettled || either(() -> true, this::giveUp));
    }
    if (!isSettled) {
      return true;
    }
    choice = goal.choice;
    doubts = goal.doubts;
    if (remembers(goal) && goal.arguments[0] instanceof Form form) {
      form.remember(goal.relation.mark(), true);
    }
    return true;
  }
}
