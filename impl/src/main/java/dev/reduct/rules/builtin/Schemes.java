package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Replacement;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Generalises and instantiates type schemes, as in Hindley-Milner.
 *
 * @param quantifier the form that binds a list of variables, or one, in its last part
 */
record Schemes(Constructor quantifier) {
  static @Nullable Schemes of(Sort scheme) {
    return scheme.shapes().stream()
        .map(Sort.Shape::constructor)
        .filter(it -> it.binding() != null && it.parts().size() == 2)
        .findFirst()
        .map(Schemes::new)
        .orElse(null);
  }

  /**
   * Each unknown that the context lacks becomes a variable, so the scheme is the most general one.
   */
  boolean generalise(Solver solver, Node context, Node type, Node scheme) {
    Sort site = quantifier.parts().getFirst();
    Sort names = site.itemOrSelf();
    Set<Unknown> fixed = Collections.newSetFromMap(new IdentityHashMap<>());
    fixed.addAll(solver.unknownsOf(context));
    List<Unknown> open =
        solver.unknownsOf(type).stream()
            .filter(it -> !fixed.contains(it) && it.sort().includes(names))
            .toList();
    BooleanSupplier generalisation =
        () -> {
          if (!open.stream().allMatch(it -> solver.unify(it, Var.fresh(names, names.stem())))) {
            return false;
          }
          Set<Node> variables = Leaves.of(solver, names, type);
          variables.removeAll(Leaves.of(solver, names, context));
          return solver.unify(scheme, quantified(List.copyOf(variables), solver.resolve(type)));
        };
    // A goal that waits, or a scheme that is given, might have needed a less general type.
    boolean isPrincipal =
        open.isEmpty() || (!solver.hasWaitingGoals() && Unknown.follow(scheme) instanceof Unknown);
    return isPrincipal
        ? generalisation.getAsBoolean()
        : solver.either(generalisation, solver::giveUp);
  }

  private Node quantified(List<Node> variables, Node type) {
    if (quantifier.parts().getFirst().item() != null) {
      return Form.of(quantifier, Lists.of(variables), type);
    }
    Node scheme = type;
    for (Node variable : variables.reversed()) {
      scheme = Form.of(quantifier, variable, scheme);
    }
    return scheme;
  }

  boolean instantiate(Solver solver, Node scheme, Node type, Sort types) {
    Node body = solver.resolve(scheme);
    if (body instanceof Unknown unknown && unknown.sort() != types) {
      return solver.await(unknown, () -> instantiate(solver, scheme, type, types));
    }
    Map<Node, Node> unknowns = new HashMap<>();
    while (body instanceof Form form && form.constructor() == quantifier) {
      Node[] parts = form.opened();
      Objects.requireNonNull(quantifier.binding())
          .occurrences(parts)
          .forEach(it -> unknowns.put(it, new Unknown(types)));
      body = parts[1];
    }
    return solver.unify(type, new Replacement(solver, unknowns, true).in(body));
  }
}
