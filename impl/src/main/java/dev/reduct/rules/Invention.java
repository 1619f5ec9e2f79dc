package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Generation.Way;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up, from the grammar alone, the parts of a solution that no rule decides. */
final class Invention {
  /** The room of a part such as an annotation. */
  private static final int ROOM = 2;

  /** A few words and numbers are enough to be equal and to differ, and make both likely. */
  private static final int WORDS = 3;

  private static final List<Integer> NUMBERS = List.of(0, 1, 2, 3, 7);

  /** The odds of a name that nothing binds. */
  private static final double STRAY = 0.01;

  private final Generation generation;
  private final Map<Unknown, Integer> rooms = new IdentityHashMap<>();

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
        boolean isStray = lower.leaves() == Sort.Leaves.NAMES && leaf == leaves.getLast();
        double weight = isStray ? STRAY : 2.0 / leaves.size();
        int cost = ways.isEmpty() && (!isStray || lower == sort) ? 0 : isStray ? 2 : 1;
        ways.add(new Way(0, cost, weight, () -> solver.fill(unknown, leaf)));
      }
    }
    boolean hasFreeWay = ways.stream().anyMatch(it -> it.cost() == 0);
    for (Sort.Shape shape : Sorting.shapesOf(sort)) {
      int branches = branchesOf(shape);
      int cost = Math.max(branches, hasFreeWay ? 1 : 0);
      hasFreeWay |= cost == 0;
      ways.add(new Way(branches, cost, 1, () -> solver.fill(unknown, formOf(shape, room))));
    }
    return generation.choose(ways, room);
  }

  /** Makes up the cells and the keys of a context, so that a lookup has something to find. */
  boolean context(Node node, Sort sort) {
    Solver solver = generation.solver;
    for (Unknown unknown : solver.unknownsOf(node)) {
      boolean isKey =
          unknown.sort.shapes().isEmpty() && unknown.sort.leaves() != Sort.Leaves.NUMBERS;
      if (isKey
          || unknown.sort.family() == sort.family()
          || unknown.sort.item() != null
          || !unknown.sort.shapesOf(Constructor.TUPLE).isEmpty()) {
        rooms.putIfAbsent(unknown, ROOM + 1);
        solver.push(() -> context(node, sort));
        return isKey && unknown.sort.leaves() == Sort.Leaves.NAMES
            ? solver.fill(unknown, Var.fresh(unknown.sort, unknown.sort.hint()))
            : makeUp(unknown, unknown.sort);
      }
    }
    return true;
  }

  private int roomOf(Unknown unknown) {
    Integer room = rooms.get(unknown);
    if (room != null) {
      return room;
    }
    return Unknown.follow(generation.roots[0]) == unknown
        ? generation.size()
        : generation.share(ROOM + 1, 2);
  }

  private static int branchesOf(Sort.Shape shape) {
    return (int) shape.parts().stream().filter(it -> !it.shapes().isEmpty()).count();
  }

  private Node formOf(Sort.Shape shape, int room) {
    Node[] parts = Sorting.unknownParts(shape);
    for (Node part : parts) {
      if (part instanceof Unknown unknown) {
        rooms.put(unknown, generation.share(room, branchesOf(shape)));
      }
    }
    return Form.of(shape.constructor(), parts);
  }

  /** Of names, the last is a new one. */
  private List<Node> leavesOf(Sort sort, Unknown unknown) {
    return switch (sort.leaves()) {
      case NONE -> List.of();
      case NUMBERS ->
          NUMBERS.stream().<Node>map(n -> Leaf.spelled(sort, n.toString(), null)).toList();
      case WORDS ->
          IntStream.rangeClosed(1, WORDS)
              .<Node>mapToObj(n -> Leaf.spelled(sort, sort.hint() + n, null))
              .toList();
      case NAMES ->
          Stream.<Node>concat(
                  new Scope(generation.solver, unknown)
                      .namesIn(generation.roots)
                      .filter(it -> it.sort() == sort),
                  Stream.of(Var.fresh(sort, sort.hint())))
              .toList();
    };
  }
}
