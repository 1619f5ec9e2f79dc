package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Lists;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Measures trees. */
final class Sizing {
  private Sizing() {}

  /** Returns each node once, in written order. */
  static List<Node> nodesOf(Node tree) {
    List<Node> nodes = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Node> rest = new ArrayDeque<>(List.of(tree)); !rest.isEmpty(); ) {
      Node next = rest.pop();
      if (seen.add(next)) {
        nodes.add(next);
        next.children().reversed().forEach(rest::push);
      }
    }
    return nodes;
  }

  /**
   * Returns the number of nodes and of the bits of numbers, but counts no further than {@code
   * most}.
   */
  static int of(List<Node> trees, int most) {
    int size = 0;
    for (Deque<Node> rest = new ArrayDeque<>(trees); !rest.isEmpty() && size < most; ) {
      Node next = rest.pop();
      size +=
          next instanceof Literal it && it.value() instanceof BigInteger number
              ? 1 + number.bitLength()
              : 1;
      next.children().forEach(rest::push);
    }
    return Math.min(size, most);
  }

  /** Tells whether no list is shorter than the grammar allows. The rules do not test that. */
  static boolean haveEnoughItems(List<Node> trees) {
    return nodesOf(Lists.of(trees)).stream()
        .allMatch(it -> !(it instanceof Form form) || form.constructor().hasEnoughItems(form));
  }

  static int of(Node tree) {
    return of(List.of(tree), Integer.MAX_VALUE);
  }
}
