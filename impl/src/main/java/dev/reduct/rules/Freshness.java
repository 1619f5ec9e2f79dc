package dev.reduct.rules;

import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import java.util.List;

/** Requires that a name is not free in a tree, which may still have unknowns. */
record Freshness(Solver solver) {
  boolean isNotFree(Var name, Node node) {
    Node tree = Unknown.follow(node);
    if (!tree.mayHoldPlaceholder()) {
      return !FreeNames.contains(tree, name.name());
    }
    if (tree instanceof Unknown unknown) {
      // Some tree lacks the name, so this need never be forced.
      return !unknown.sort.reaches(name.sort())
          || solver.suspend(
              List.of(unknown), new Search.Suspension(() -> isNotFree(name, unknown), null, null));
    }
    if (!(tree instanceof Form form)) {
      return true;
    }
    Node[] parts = form.opened();
    Binding binding = form.constructor().binding();
    for (int i = 0; i < parts.length; i++) {
      Node part = parts[i];
      boolean isBound =
          binding != null && (binding.isSite(i) || binding.boundIn(i, parts).contains(name));
      if (!isBound && !solver.descend(() -> isNotFree(name, part))) {
        return false;
      }
    }
    return true;
  }
}
