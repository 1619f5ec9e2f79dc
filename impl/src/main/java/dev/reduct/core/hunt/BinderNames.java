package dev.reduct.core.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Var;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Names the binders of a witness as a person would, so that no context reads {@code x:S, x:T}. No
 * two term variables share a name, nor do two type variables in one scope.
 */
final class BinderNames {
  private final Set<String> termVariables = new HashSet<>();

  private BinderNames() {}

  static Node apart(Node term) {
    return new BinderNames().renamed(term, Set.of());
  }

  private Node renamed(Node tree, Set<String> typeVariables) {
    if (!(tree instanceof Form form)) {
      return tree;
    }
    Binding binding = form.constructor().binding();
    Set<String> inner = new HashSet<>(typeVariables);
    Node[] parts = form.children().toArray(Node[]::new);
    if (binding != null) {
      parts =
          binding.open(
              parts,
              binding.occurrences(form.opened()).stream()
                  .map(it -> nameFor((Var) it, inner))
                  .toList());
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = renamed(parts[i], inner);
    }
    return Form.of(form.constructor(), parts);
  }

  private Node nameFor(Var old, Set<String> typeVariables) {
    boolean isOfTerm = old.sort() == Sorts.VARIABLE;
    String letters = isOfTerm ? "xyz" : "XYZ";
    Stream<String> plain =
        Stream.concat(Stream.of(old.name().text()), Stream.of(letters.split("")));
    Stream<String> numbered = Stream.iterate(1, i -> i + 1).map(i -> letters.substring(0, 1) + i);
    return Var.fresh(
        old.sort(),
        Stream.concat(plain, numbered)
            .filter((isOfTerm ? termVariables : typeVariables)::add)
            .findFirst()
            .orElseThrow());
  }
}
