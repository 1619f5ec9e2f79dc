package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.signature.Sort;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Puts in what the unknowns have been found to be, and closes each binder that has none left. */
public final class Resolution {
  private final Solver solver;
  private final UnaryOperator<Node> ofPlaceholder;
  private final IdentityHashMap<Node, Node> done = new IdentityHashMap<>(4);

  /** Makes one that replaces each empty unknown and each hole as the function says. */
  public Resolution(Solver solver, UnaryOperator<Node> ofPlaceholder) {
    this.solver = solver;
    this.ofPlaceholder = ofPlaceholder;
  }

  /** Returns one whose results outlive the search: an empty unknown becomes a hole. */
  public static Resolution lasting(Solver solver) {
    return lasting(solver, Set.of());
  }

  /** Does the same with holes whose names are not {@code taken}. */
  public static Resolution lasting(Solver solver, Set<String> taken) {
    Map<String, Integer> counts = new HashMap<>();
    Function<Sort, Node> hole =
        sort -> {
          String name =
              Stream.generate(() -> sort.hint() + counts.merge(sort.hint(), 1, Integer::sum))
                  .filter(it -> !taken.contains(it))
                  .findFirst()
                  .orElseThrow();
          return new Hole(sort, name, null);
        };
    return new Resolution(
        solver, it -> it instanceof Unknown unknown ? hole.apply(unknown.sort) : it);
  }

  /**
   * Returns one that makes an unknown of each hole. Holes with one name, unless that is empty,
   * share it.
   */
  public static Resolution opening(Solver solver) {
    Map<String, Node> named = new HashMap<>();
    return new Resolution(
        solver,
        it -> {
          Hole hole = (Hole) it;
          return hole.name().isEmpty()
              ? new Unknown(hole.sort())
              : named.computeIfAbsent(hole.name(), name -> new Unknown(hole.sort()));
        });
  }

  public Node of(Node node) {
    Node tree = Unknown.follow(node);
    if (!tree.mayHoldPlaceholder()) {
      return tree;
    }
    Node result = done.get(tree);
    if (result == null) {
      result =
          tree instanceof Form form ? solver.descend(() -> of(form)) : ofPlaceholder.apply(tree);
      done.put(tree, result);
    }
    return result;
  }

  public Node[] ofAll(List<Node> nodes) {
    return nodes.stream().map(this::of).toArray(Node[]::new);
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
