package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes trees equal up to the names of bound variables. */
final class Unifier {
  private final Solver solver;

  Unifier(Solver solver) {
    this.solver = solver;
  }

  boolean unify(Node left, Node right) {
    Node a = Unknown.follow(left);
    Node b = Unknown.follow(right);
    if (a == b) {
      return true;
    }
    if (a instanceof Unknown unknown && !(b instanceof Unknown other && isWider(other, unknown))) {
      return fill(unknown, b);
    }
    if (b instanceof Unknown unknown) {
      return fill(unknown, a);
    }
    if (!(a instanceof Form p) || !(b instanceof Form q)) {
      return Leaf.areEqual(a, b);
    }
    if (p.constructor() != q.constructor() || p.size() != q.size()) {
      return false;
    }
    if (!a.mayHoldPlaceholder() && !b.mayHoldPlaceholder()) {
      return p.size() == 0 || a.equals(b);
    }
    Binding binding = p.constructor().binding();
    return solver.descend(
        () -> binding == null ? all(p.opened(), q.opened()) : binders(binding, p, q));
  }

  private static boolean isWider(Unknown one, Unknown other) {
    return one.sort != other.sort && one.sort.includes(other.sort);
  }

  private boolean all(Node[] these, Node[] those) {
    for (int i = 0; i < these.length; i++) {
      if (!unify(these[i], those[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean fill(Unknown unknown, Node value) {
    return !unknown.sort.excludes(value)
        && !(value instanceof Form && value.mayHoldPlaceholder() && occurs(unknown, value))
        && solver.fill(unknown, value);
  }

  private boolean occurs(Unknown unknown, Node node) {
    return unknownsOf(node).stream().anyMatch(it -> it == unknown);
  }

  private boolean binders(Binding binding, Form p, Form q) {
    if (p.isClosedBinder()) {
      return binders(binding, q, p);
    }
    Node[] these = withResolvedSites(binding, p);
    List<Node> names = binding.occurrences(these);
    if (q.isClosedBinder()) {
      Node[] closed = q.children().toArray(Node[]::new);
      return captureNothing(binding, names, closed) && all(these, binding.open(closed, names));
    }
    Node[] those = withResolvedSites(binding, q);
    List<Node> others = binding.occurrences(those);
    boolean areKnown =
        Stream.concat(names.stream(), others.stream()).allMatch(Var.class::isInstance);
    if (!areKnown || names.size() != others.size() || names.equals(others)) {
      return all(these, those);
    }
    // Each is the other one renamed. Link them both ways, as either may be filled first.
    return all(these, renamed(binding, those, others, names))
        && all(those, renamed(binding, these, names, others))
        && captureNothing(binding, without(names, others), those);
  }

  private static List<Node> without(List<Node> names, List<Node> others) {
    return names.stream().filter(it -> !others.contains(it)).toList();
  }

  private Node[] withResolvedSites(Binding binding, Form open) {
    Node[] parts = open.opened();
    Arrays.setAll(parts, i -> binding.isSite(i) ? solver.resolve(parts[i]) : parts[i]);
    return parts;
  }

  private boolean captureNothing(Binding binding, List<Node> names, Node[] parts) {
    return IntStream.range(0, parts.length)
        .filter(binding::isBody)
        .allMatch(
            i ->
                names.stream()
                    .allMatch(it -> !(it instanceof Var name) || solver.isNotFree(name, parts[i])));
  }

  private Node[] renamed(Binding binding, Node[] parts, List<Node> from, List<Node> to) {
    Map<Node, Node> renaming = new HashMap<>();
    IntStream.range(0, from.size()).forEach(i -> renaming.put(from.get(i), to.get(i)));
    Node[] renamed = binding.mapOccurrences(parts, it -> renaming.getOrDefault(it, it));
    Replacement replacement = new Replacement(solver, renaming, false);
    Arrays.setAll(renamed, i -> binding.isBody(i) ? replacement.in(renamed[i]) : renamed[i]);
    return renamed;
  }

  Node resolve(Node node) {
    return new Resolution(solver, it -> it).of(node);
  }

  List<Unknown> unknownsOf(Node node) {
    List<Unknown> found = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Node> rest = new ArrayDeque<>(List.of(node)); !rest.isEmpty(); ) {
      Node next = Unknown.follow(rest.pop());
      if (next.mayHoldPlaceholder() && seen.add(next)) {
        solver.spend();
        if (next instanceof Unknown unknown) {
          found.add(unknown);
        }
        next.children().reversed().forEach(rest::push);
      }
    }
    return found;
  }
}
