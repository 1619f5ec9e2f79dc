package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Makes trees fit for a table: unknowns become numbered holes, and so does all below a depth. */
final class Abstraction {
  private final Solver solver;
  private final Predicate<Var> isNew;
  private final IdentityHashMap<Node, Hole> holes = new IdentityHashMap<>();

  /** Makes one that also takes each name for an unknown which {@code isNew}. */
  Abstraction(Solver solver, Predicate<Var> isNew) {
    this.solver = solver;
    this.isNew = isNew;
  }

  boolean hasNamed(Unknown unknown) {
    return holes.containsKey(unknown);
  }

  /** Does as {@link #of}, but keeps all of a tree that has no unknown. */
  Node ofInput(Node node, Sort sort, int depth) {
    Node tree = solver.resolve(node);
    return tree.mayHoldPlaceholder() ? of(tree, sort, depth) : tree;
  }

  Node of(Node node, Sort sort, int depth) {
    solver.spend();
    Node tree = Unknown.follow(node);
    if (tree instanceof Unknown unknown) {
      return holeFor(unknown, unknown.sort);
    }
    if (tree instanceof Var name && isNew.test(name)) {
      return holeFor(new Unknown(name.sort()), name.sort());
    }
    if (!(tree instanceof Form form) || form.size() == 0) {
      return tree;
    }
    List<Sort.Shape> shapes = sort.family().shapesOf(form.constructor());
    if (depth == 0 || shapes.isEmpty()) {
      return holeFor(new Unknown(sort), sort);
    }
    Binding binding = form.constructor().binding();
    Node resolved = binding == null ? form : solver.resolve(form);
    if (binding != null && !resolved.mayHoldPlaceholder() && resolved.isLight() && depth > 1) {
      return resolved;
    }
    Node[] parts = form.opened();
    int below = form.constructor() == Constructor.TUPLE ? depth : depth - 1;
    for (int i = 0; i < parts.length; i++) {
      Sort part = shapes.getFirst().parts().get(i);
      // Bound names would make equal answers differ, so all in their scope is left open.
      boolean isScoped = binding != null && (binding.isSite(i) || binding.isBody(i));
      parts[i] =
          of(
              isScoped ? new Unknown(part) : parts[i],
              part,
              part.item() != null && sort.item() == null ? depth : below);
    }
    return Form.of(form.constructor(), parts);
  }

  private Hole holeFor(Unknown unknown, Sort sort) {
    return holes.computeIfAbsent(
        unknown, it -> new Hole(sort, Integer.toString(holes.size()), null));
  }
}
