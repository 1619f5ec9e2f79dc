package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Blank;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Equality and its negation, and the names that occur in a tree. */
final class Leaves {
  private Leaves() {}

  /** Requires that the two never become equal. It decides as soon as their known parts do. */
  static boolean differ(Solver solver, Node left, Node right) {
    List<Unknown> deciding = new ArrayList<>();
    for (Deque<Node> rest = new ArrayDeque<>(List.of(solver.resolve(left), solver.resolve(right)));
        !rest.isEmpty(); ) {
      Node one = rest.pop();
      Node other = rest.pop();
      if (!one.mayHoldPlaceholder() && !other.mayHoldPlaceholder()) {
        if (!Leaf.areEqual(one, other)) {
          return true;
        }
      } else if (one instanceof Form p
          && other instanceof Form q
          && p.constructor() != q.constructor()) {
        return true;
      } else if (one instanceof Form p
          && other instanceof Form q
          && p.constructor().binding() == null) {
        for (int i = 0; i < p.size(); i++) {
          rest.push(p.part(i));
          rest.push(q.part(i));
        }
      } else if (one != other) {
        deciding.addAll(solver.unknownsOf(one));
        deciding.addAll(solver.unknownsOf(other));
      }
    }
    return !deciding.isEmpty() && solver.await(deciding, () -> differ(solver, left, right));
  }

  /** Returns the free variables, words and numbers of {@code sort} in a tree, in order. */
  static Set<Node> of(Solver solver, Sort sort, Node node) {
    Set<Node> found = new LinkedHashSet<>();
    Set<Node> bound = new HashSet<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Node> rest = new ArrayDeque<>(List.of(node)); !rest.isEmpty(); ) {
      solver.spend();
      Node next = Unknown.follow(rest.pop());
      if (next instanceof Leaf leaf
          && !(leaf instanceof Blank)
          && leaf.isLocallyClosed()
          && sort.includes(leaf.sort())) {
        found.add(leaf);
      } else if (seen.add(next)) {
        if (next instanceof Form open
            && open.constructor().binding() != null
            && !open.isClosedBinder()) {
          open.constructor()
              .binding()
              .occurrences(open.opened())
              .forEach(it -> bound.add(Unknown.follow(it)));
        }
        next.children().reversed().forEach(rest::push);
      }
    }
    found.removeAll(bound);
    return found;
  }

  static boolean occursIn(Solver solver, Node leaf, Node tree) {
    return leaf instanceof Var name
        ? FreeNames.contains(tree, name.name())
        : leaf instanceof Leaf it && of(solver, it.sort(), tree).contains(leaf);
  }

  static boolean isAbsent(Solver solver, Node leaf, Node tree) {
    return Unknown.follow(leaf) instanceof Var name
        ? solver.isNotFree(name, tree)
        : solver.whenGround(new Node[] {leaf, tree}, it -> !occursIn(solver, it[0], it[1]));
  }

  /**
   * Requires that the first argument is in none of the others. If it is unknown, a new one is made.
   */
  static boolean fresh(Solver solver, Sort sort, Node[] arguments) {
    List<Node> others = List.of(arguments).subList(1, arguments.length);
    if (!(Unknown.follow(arguments[0]) instanceof Unknown unknown)) {
      return others.stream().allMatch(it -> isAbsent(solver, arguments[0], it));
    }
    if (sort.leaves() == Sort.Leaves.NAMES || others.isEmpty()) {
      return solver.unify(unknown, Var.fresh(sort, sort.stem()));
    }
    return solver.whenGround(
        others.toArray(Node[]::new),
        ground -> {
          Set<Node> taken = of(solver, sort, Lists.of(List.of(ground)));
          String stem = sort.leaves() == Sort.Leaves.NUMBERS ? "" : sort.stem();
          Node unused =
              IntStream.iterate(taken.size() + 1, n -> n + 1)
                  .mapToObj(n -> Leaf.spelled(sort, stem + n, null))
                  .filter(it -> !taken.contains(it))
                  .findFirst()
                  .orElseThrow();
          return Unknown.follow(unknown) instanceof Unknown
              ? solver.unify(unknown, unused)
              : !taken.contains(Unknown.follow(unknown));
        });
  }
}
