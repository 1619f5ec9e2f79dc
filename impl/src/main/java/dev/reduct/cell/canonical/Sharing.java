package dev.reduct.cell.canonical;

import dev.reduct.binding.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the fresh names that several forms share, and groups the forms that they connect. */
final class Sharing {
  private final Form[] forms;
  private final Set<Name<?>> shared = new LinkedHashSet<>();

  /** A union-find forest over the positions of the forms. */
  private final int[] parents;

  Sharing(Form[] forms) {
    this.forms = forms;
    this.parents = new int[forms.length];
    int richest = 0;
    for (int i = 0; i < forms.length; i++) {
      parents[i] = i;
      richest = forms[i].freshNames().size() > forms[richest].freshNames().size() ? i : richest;
    }
    // The form with the most names is only queried, never scanned, so a chain of n names is not
    // O(n²).
    Map<Name<?>, Integer> firstUses = new HashMap<>();
    for (int i = 0; i < forms.length; i++) {
      if (i == richest || forms[i].freshNames().isEmpty()) {
        continue;
      }
      for (Name<?> name : forms[i].freshNames()) {
        int other =
            forms[richest].freshNames().contains(name)
                ? richest
                : Objects.requireNonNullElse(firstUses.putIfAbsent(name, i), i);
        if (other != i) {
          shared.add(name);
          parents[root(i)] = root(other);
        }
      }
    }
  }

  List<Name<?>> names() {
    return List.copyOf(shared);
  }

  /** Returns a bag for each set of forms that shared names connect. */
  Form[] groups() {
    Map<Integer, List<Form>> groups = new HashMap<>();
    for (int i = 0; i < forms.length; i++) {
      groups.computeIfAbsent(root(i), root -> new ArrayList<>()).add(forms[i]);
    }
    return groups.values().stream()
        .map(group -> Form.bag(group.toArray(Form[]::new)))
        .toArray(Form[]::new);
  }

  private int root(int position) {
    int node = position;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}
