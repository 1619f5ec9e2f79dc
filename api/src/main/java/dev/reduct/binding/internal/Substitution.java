package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.Objects;

/** Replaces free names, all at once. Replacements are locally closed, so none can be captured. */
public final class Substitution extends Walk {
  private final NameMap<Node> replacements = new NameMap<>();
  private int filter;

  /** Adds a replacement. Call this only before the first {@code apply}. */
  public Substitution with(Name<?> name, Object replacement) {
    requireSort(name, replacement);
    if (!(replacement instanceof Node node)) {
      throw new IllegalArgumentException(
          "`%s` is a name of the sort %s, which this syntax lacks: use a name of one of its sorts"
              .formatted(name, name.sort().getSimpleName()));
    }
    return withNode(name, node);
  }

  /** Does the same with the node that stands for a replacement. */
  public Substitution withNode(Name<?> name, Node replacement) {
    replacements.put(name, replacement);
    filter |= Atom.filterOf(name);
    return this;
  }

  /** Throws unless {@code replacement} is of the sort of {@code name}. */
  public static void requireSort(Name<?> name, Object replacement) {
    if (!name.sort().isInstance(Objects.requireNonNull(replacement))) {
      throw new IllegalArgumentException(
          "`%s` is a name of the sort %s: replace it by a value of that sort"
              .formatted(name, name.sort().getSimpleName()));
    }
  }

  @Override
  protected boolean affects(Node node) {
    return (node.filter() & filter) != 0;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (!node.isVariable()) {
      return rebuilt;
    }
    Node replacement = replacements.get(((Occurrence) node).name());
    return replacement == null ? node : replacement;
  }
}
