package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the names that an unknown may mention without letting one out of its binder. */
final class Scope {
  private final Solver solver;
  private final Unknown unknown;
  private final List<Var> around = new ArrayList<>();
  private final Set<Var> free = new LinkedHashSet<>();

  /** The names that are bound around each occurrence so far. */
  private @Nullable List<Var> common;

  private boolean isBinding;

  Scope(Solver solver, Unknown unknown) {
    this.solver = solver;
    this.unknown = unknown;
  }

  /**
   * Returns those names, the innermost first. There are none if the unknown is itself to be bound.
   */
  Stream<Var> namesIn(Node[] roots) {
    Stream.of(roots).forEach(this::visit);
    List<Var> bound = Objects.requireNonNullElse(common, List.of());
    return isBinding ? Stream.empty() : Stream.concat(bound.reversed().stream(), free.stream());
  }

  private void visit(Node tree) {
    Node node = Unknown.follow(tree);
    solver.spend();
    if (node == unknown) {
      common = around.stream().filter(it -> common == null || common.contains(it)).toList();
    } else if (node instanceof Var name && name.isLocallyClosed() && !around.contains(name)) {
      free.add(name);
    } else if (node instanceof Form form && form.filter() != 0) {
      solver.effort.depth.run(() -> visitParts(form));
    }
  }

  private void visitParts(Form form) {
    Node[] parts = form.opened();
    Binding binding = form.constructor().binding();
    for (int i = 0; binding != null && i < parts.length; i++) {
      parts[i] = binding.isSite(i) ? solver.resolve(parts[i]) : parts[i];
    }
    List<Node> sites = binding == null ? List.of() : binding.occurrences(parts);
    isBinding |= sites.contains(unknown);
    int outside = around.size();
    for (int i = 0; i < parts.length; i++) {
      if (binding != null && binding.isSite(i)) {
        sites.stream().filter(Var.class::isInstance).forEach(it -> around.add((Var) it));
      } else if (binding != null) {
        around.addAll(binding.boundIn(i, parts));
      }
      visit(parts[i]);
      around.subList(outside, around.size()).clear();
    }
  }
}
