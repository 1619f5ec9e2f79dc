package dev.reduct.rules;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the answers to the calls of a circular judgment on ground inputs, within one round.
 * Rules such as transitivity give the same answer in many ways, and make the same call many times.
 */
final class Answers {
  private record Answer(List<Node> arguments, @Nullable Proof proof, int size) {}

  /** A tree that equals only itself. To hash a large program would cost more than it saves. */
  private record Same(Node node) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same that && node == that.node;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(node);
    }
  }

  private record Key(
      Relation relation, int outputs, int guesses, @Nullable Rule needless, List<Object> inputs) {}

  /** What one call has given. It stands in for later calls once it is complete. */
  final class Log {
    private final Key key;
    private final Map<List<Node>, Answer> found = new LinkedHashMap<>();
    private boolean isReusable = true;
    private boolean hadDoubts;

    private Log(Key key) {
      this.key = key;
    }

    /** Notes a solution of {@code goal}, and tells whether it is new. */
    boolean add(Goal goal, @Nullable Proof proof) {
      List<Node> arguments = Stream.of(goal.arguments).map(solver::resolve).toList();
      if (goal.waiting != solver.waiting
          || hasNewName(arguments)
          || arguments.stream().anyMatch(Node::mayHoldPlaceholder)) {
        isReusable = false;
        return true;
      }
      List<Node> outputs =
          IntStream.range(0, arguments.size())
              .filter(i -> Relation.has(key.outputs, i))
              .mapToObj(arguments::get)
              .toList();
      if (found.containsKey(outputs)) {
        return false;
      }
      Proof frozen = proof == null ? null : proof.frozen(solver);
      isReusable &= proof == null || frozen != null;
      found.put(outputs, new Answer(arguments, frozen, solver.size - goal.size));
      if (key.outputs == 0) {
        complete(false);
      }
      return true;
    }

    /** Another call would have made another name. */
    private boolean hasNewName(List<Node> arguments) {
      Predicate<Name<?>> isNew =
          name ->
              name.isFresh()
                  && IntStream.range(0, arguments.size())
                      .noneMatch(
                          i ->
                              !Relation.has(key.outputs, i)
                                  && FreeNames.contains(arguments.get(i), name));
      return IntStream.range(0, arguments.size())
          .anyMatch(
              i -> Relation.has(key.outputs, i) && FreeNames.anyMatch(arguments.get(i), isNew));
    }

    private void complete(boolean hasDoubts) {
      hadDoubts = hasDoubts;
      if (isReusable && solver.largest == Integer.MAX_VALUE && solver.blame == null) {
        complete.put(key, this);
      }
    }
  }

  private final Solver solver;
  private final Map<Key, Log> complete = new HashMap<>();

  Answers(Solver solver) {
    this.solver = solver;
  }

  /** Solves {@code goal} from memory, or else by {@code rules}. */
  boolean call(Goal goal, BooleanSupplier rules) {
    Relation relation = goal.relation;
    boolean isProgram = goal.mode().widens();
    List<Object> inputs = new ArrayList<>();
    for (int i = 0; i < goal.arguments.length; i++) {
      if (!Relation.has(goal.outputs, i)) {
        inputs.add(
            relation.isContext(i) || (isProgram && i == relation.subject())
                ? new Same(goal.arguments[i])
                : goal.arguments[i]);
      }
    }
    Key key = new Key(relation, goal.outputs, goal.guesses, goal.needless(), inputs);
    Log known = complete.get(key);
    if (known != null) {
      return replay(goal, known);
    }
    Log log = new Log(key);
    goal.answers = log;
    int doubts = solver.doubts;
    BooleanSupplier completion =
        () -> {
          log.complete(solver.doubts != doubts);
          return false;
        };
    return solver.chooseInOrder(List.of(rules, completion), BooleanSupplier::getAsBoolean);
  }

  private boolean replay(Goal goal, Log log) {
    Predicate<Answer> take =
        answer -> {
          answer.arguments.toArray(goal.arguments);
          solver.size += answer.size;
          return solver.solved(goal, answer.proof);
        };
    goal.commits = false;
    if (!log.hadDoubts) {
      return solver.choose(log.found.values(), take);
    }
    return solver.either(() -> solver.choose(log.found.values(), take), solver::giveUp);
  }
}
