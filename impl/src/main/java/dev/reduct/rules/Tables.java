package dev.reduct.rules;

import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refutes a question by finding a superset of its answers that is empty.
 *
 * <p>Each call of a judgment has a table, and a rule runs again when a table that it read has
 * grown. So a loop ends when it adds nothing. To keep the tables finite, calls and answers are cut
 * off at a depth, and a goal that cannot be decided is taken to hold.
 */
final class Tables {
  /** Each attempt doubles the depth, and may do more work. */
  static final int ATTEMPTS = 4;

  private static final int DEEPEST = 200;
  private static final long FIRST_WORK = 30_000;
  private static final Solver.Bounds BOUNDS = new Solver.Bounds(1 << 10, 1 << 3);

  /** A judgment in which holes, numbered in order, stand for the unknowns. */
  record Call(Relation relation, List<Node> arguments, @Nullable Rule needless) {
    Call(Relation relation, List<Node> arguments) {
      this(relation, arguments, null);
    }
  }

  /** An instance of a call, which holds at most if the calls that still wait do. */
  private record Answer(List<Node> arguments, Set<Call> residuals) {}

  private record Job(Table table, Plan plan) {}

  private final class Table {
    final Call call;
    final int age = tables.size();
    final Set<Answer> answers = new LinkedHashSet<>();
    final Set<Job> readers = new LinkedHashSet<>();

    Table(Call call) {
      this.call = call;
    }
  }

  private final Effort effort;
  private final int depth;
  private final Map<Call, Table> tables = new HashMap<>();
  private final Set<Job> stale = new LinkedHashSet<>();
  private @Nullable Job running;
  private int nesting;

  private Tables(Effort effort, int depth) {
    this.effort = effort;
    this.depth = depth;
  }

  static boolean refute(Effort effort, Prover.Question<?> question, int attempt) {
    Solver solver = new Tables(effort, 3 << attempt).solver();
    question.ask(solver);
    return effort.within(FIRST_WORK << (2 * attempt), () -> !solver.solve(true), false);
  }

  private Solver solver() {
    Solver solver = new Solver(effort, BOUNDS);
    solver.tables = this;
    return solver;
  }

  boolean answer(Solver solver, Goal goal) {
    goal.passUnknowns();
    Relation relation = goal.relation;
    if (relation.isTransitive()
        && goal.needless() == null
        && goal.arguments[goal.arguments.length - 1] instanceof Unknown result) {
      return solver.suspend(
          List.of(result), new Search.Suspension(() -> solver.call(goal.again()), null, goal));
    }
    Abstraction abstraction = new Abstraction(solver, name -> false);
    boolean widens = relation.mode(0).widens();
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < goal.arguments.length; i++) {
      Node argument =
          widens && i > relation.subject()
              ? new Unknown(relation.sorts().get(i))
              : goal.arguments[i];
      arguments.add(abstraction.ofInput(argument, relation.sorts().get(i), depth));
    }
    Table table = tableOf(new Call(relation, arguments, goal.needless()));
    if (running != null) {
      table.readers.add(running);
    }
    return solver.choose(List.copyOf(table.answers), answer -> take(solver, goal, answer));
  }

  private static boolean take(Solver solver, Goal goal, Answer answer) {
    Resolution instance = Resolution.opening(solver);
    for (Call residual : answer.residuals) {
      Goal waiting = solver.root(residual.relation, instance.ofAll(residual.arguments), 0);
      waiting.guesses = goal.guesses;
      solver.push(() -> solver.call(waiting.again()));
    }
    return IntStream.range(0, goal.arguments.length)
        .allMatch(i -> solver.unify(goal.arguments[i], instance.of(answer.arguments.get(i))));
  }

  private Table tableOf(Call call) {
    Table known = tables.get(call);
    if (known != null) {
      return known;
    }
    Table table = new Table(call);
    tables.put(call, table);
    if (++nesting > DEEPEST * depth) {
      throw new Effort.Exhausted();
    }
    effort.depth.run(() -> fill(table));
    nesting--;
    return table;
  }

  /** Runs the rules of a new table, and then whatever is stale in it and in younger ones. */
  private void fill(Table table) {
    Stream.of(table.call.relation.mode(0).all)
        .filter(plan -> plan.rule != table.call.needless)
        .forEach(plan -> run(new Job(table, plan)));
    while (true) {
      Optional<Job> next = stale.stream().filter(it -> it.table.age >= table.age).findFirst();
      if (next.isEmpty()) {
        return;
      }
      stale.remove(next.get());
      run(next.get());
    }
  }

  private void run(Job job) {
    Solver solver = solver();
    Call call = job.table.call;
    Node[] arguments = Resolution.opening(solver).ofAll(call.arguments);
    if (!solver.matcher.fits(job.plan, arguments)) {
      return;
    }
    Job outer = running;
    running = job;
    boolean isOnTrack = solver.use(solver.root(call.relation, arguments, 0), job.plan);
    for (solver.given.addAll(List.of(arguments)); solver.solve(isOnTrack); isOnTrack = false) {
      if (job.table.answers.add(answerOf(solver, call, arguments))) {
        stale.addAll(job.table.readers);
      }
    }
    running = outer;
  }

  private Answer answerOf(Solver solver, Call call, Node[] arguments) {
    Abstraction abstraction =
        new Abstraction(
            solver,
            name ->
                name.name().isFresh()
                    && call.arguments.stream()
                        .noneMatch(it -> FreeNames.contains(it, name.name())));
    List<Node> instance = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      boolean wasGround = !call.arguments.get(i).mayHoldPlaceholder();
      instance.add(
          wasGround
              ? arguments[i]
              : abstraction.of(arguments[i], call.relation.sorts().get(i), depth + 1));
    }
    Set<Call> residuals = new LinkedHashSet<>();
    for (Call waiting : new Residuals(solver).worthKeeping(abstraction::hasNamed)) {
      List<Sort> sorts = waiting.relation.sorts();
      residuals.add(
          new Call(
              waiting.relation,
              IntStream.range(0, sorts.size())
                  .mapToObj(i -> abstraction.ofInput(waiting.arguments.get(i), sorts.get(i), depth))
                  .toList()));
    }
    return new Answer(instance, residuals);
  }
}
