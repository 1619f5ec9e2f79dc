package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Generation.Way;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Makes up, from the grammar alone, the parts of a solution that no rule decides. */
final class Invention {
  /** The room of a part such as an annotation. */
  private static final int ROOM = 2;

  private static final int CONTEXT_ROOM = 4;

  /** A few words are enough to be equal and to differ, and make both likely. */
  private static final List<String> WORDS = List.of("1", "2", "3");

  /** The odds of the names in scope, and of one that nothing binds. */
  private static final double VARIABLES = 4;

  private static final double STRAY = 0.005;

  private final Generation generation;
  private final IdentityHashMap<Unknown, Integer> rooms = new IdentityHashMap<>();

  Invention(Generation generation) {
    this.generation = generation;
  }

  /** Chooses the root of {@code unknown}. */
  boolean makeUp(Unknown unknown, Sort sort) {
    Solver solver = generation.solver;
    int room = roomOf(unknown);
    List<Way> ways = new ArrayList<>();
    for (Sort lower : sort.included()) {
      List<Node> leaves = leavesOf(lower, unknown);
      for (Node leaf : leaves) {
        ways.add(
            new Way(
                0,
                ways.isEmpty() ? 0 : 1,
                (lower.leaves() == Sort.Leaves.NAMES ? VARIABLES : 1.0) / leaves.size(),
                () -> solver.fill(unknown, leaf)));
      }
    }
    double constants =
        (double) sort.inventable().stream().takeWhile(it -> it.parts().isEmpty()).count();
    for (Sort.Shape shape : sort.inventable()) {
      int branches = branchesOf(shape);
      int cost = Math.max(branches, ways.isEmpty() ? 0 : 1);
      double weight =
          generation.weightOf(shape.constructor())
              / (shape.parts().isEmpty() ? Math.sqrt(constants) : 1);
      ways.add(new Way(branches, cost, weight, () -> solver.fill(unknown, formOf(shape, room))));
    }
    for (Sort lower : sort.included()) {
      if (lower.leaves() == Sort.Leaves.NAMES) {
        ways.add(
            new Way(
                0,
                ways.isEmpty() ? 0 : 2,
                STRAY,
                () -> solver.fill(unknown, Var.fresh(lower, lower.stem()))));
      }
    }
    Targets.Target target = generation.isForward ? generation.target(sort, null, room) : null;
    if (target == null) {
      return generation.choose(ways, room);
    }
    Node instance = target.instance(solver);
    List<Unknown> parts = solver.unknownsOf(instance);
    parts.forEach(it -> rooms.put(it, generation.share(room, parts.size())));
    return solver.fill(unknown, instance);
  }

  /** Makes up the cells and the keys of a context, so that a lookup has something to find. */
  boolean context(Node node, Sort sort) {
    Solver solver = generation.solver;
    for (Unknown unknown :
        node.mayHoldPlaceholder() ? solver.unknownsOf(node) : List.<Unknown>of()) {
      Sort own = unknown.sort;
      boolean isSpine =
          own.family() == sort.family()
              || own.item() != null
              || !own.shapesOf(Constructor.TUPLE).isEmpty();
      if (isSpine || own.leaves() == Sort.Leaves.WORDS || own.leaves() == Sort.Leaves.NAMES) {
        rooms.putIfAbsent(unknown, CONTEXT_ROOM);
        solver.push(() -> context(node, sort));
        return own.leaves() == Sort.Leaves.NAMES
            ? solver.fill(unknown, Var.fresh(own, own.stem()))
            : makeUp(unknown, own);
      }
    }
    return true;
  }

  private int roomOf(Unknown unknown) {
    Integer room = rooms.get(unknown);
    if (room != null) {
      return room;
    }
    boolean isSubject = generation.isForward || Unknown.follow(generation.roots[0]) == unknown;
    return isSubject ? generation.size() : generation.share(ROOM + 1, 2);
  }

  private static int branchesOf(Sort.Shape shape) {
    int branches = 0;
    for (Sort part : shape.parts()) {
      branches += part.shapes().isEmpty() ? 0 : 1;
    }
    return branches;
  }

  private Node formOf(Sort.Shape shape, int room) {
    Node[] parts = Unknown.partsOf(shape);
    for (Node part : parts) {
      if (part instanceof Unknown unknown) {
        rooms.put(unknown, generation.share(room, branchesOf(shape)));
      }
    }
    return Form.of(shape.constructor(), parts);
  }

  private List<Node> leavesOf(Sort sort, Unknown unknown) {
    List<Node> leaves = new ArrayList<>();
    switch (sort.leaves()) {
      case NONE -> {}
      case NUMBERS ->
          generation.targets.numbers().forEach(it -> leaves.add(new Literal(sort, it, null)));
      case WORDS -> WORDS.forEach(it -> leaves.add(Leaf.spelled(sort, sort.stem() + it, null)));
      case NAMES ->
          new Scope(generation.solver, unknown)
              .namesIn(generation.roots)
              .filter(it -> it.sort() == sort)
              .forEach(leaves::add);
    }
    return leaves;
  }
}
