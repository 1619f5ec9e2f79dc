package dev.reduct.rules;

import java.util.function.UnaryOperator;
import dev.reduct.binding.internal.Node;
import java.util.Map;
import java.util.IdentityHashMap;
import dev.reduct.signature.Leaf.Hole;
import java.util.HashMap;
import dev.reduct.signature.Form;
/** Puts in what the unknowns have been found to be, and closes each binder that has none left. */
public final class Resolution {
  private final Solver solver;
  private final UnaryOperator<Node> ofPlaceholder;
  private final Map<Node, Node> done = new IdentityHashMap<>(4);

  /** Makes one that replaces each empty unknown and each hole as the function says. */
  public Resolution(Solver solver, UnaryOperator<Node> ofPlaceholder) {
    this.solver = solver;
    this.ofPlaceholder = ofPlaceholder;
  }

  /** Returns one whose results outlive the search: an empty unknown becomes a hole. */
  public static Resolution lasting(Solver solver) {
    Map<String, Integer> counts = new HashMap<>();
    return new Resolution(
        solver,
        it -> it instanceof Unknown unknown ? new Hole(unknown.sort, unknown.sort.hint() + counts.merge(unknown.sort.hint(), 1, Integer::sum), null) : it);
  }

  public Node of(Node node) {
    Node tree = Unknown.follow(node);
    if (!tree.mayHoldPlaceholder()) {
      return tree;
    }
    Node result = done.get(tree);
    if (result == null) {
      result = tree instanceof Form form ? solver.effort.depth.descend(() -> of(form)) : ofPlaceholder.apply(tree);
      done.put(tree, result);
    }
    return result;
  }

  private Node of(Form form) {
    Node[] parts = form.opened();
    boolean hasChanged = false;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(parts[i]);
      hasChanged |= parts[i] != form.part(i);
    }
    return hasChanged ? Form.at(form.spanOrNull(), form.constructor(), parts) : form;
  }
}
