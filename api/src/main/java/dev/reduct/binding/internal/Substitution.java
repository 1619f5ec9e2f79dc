package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.Objects;

/** Replaces free names, all at once. Replacements are locally closed, so none can be captured. */
public final class Substitution extends Walk {
  private final NameMap<Node> replacements = new NameMap<>();
  private int filter;

  /** Adds a replacement. Call this only before the first {@code apply}. */
  public Substitution with(Name<?> name, Object replacement) {
    if (!name.sort().isInstance(Objects.requireNonNull(replacement))) {
      throw new IllegalArgumentException(
          "`%s` stands for a %s; replace it by one".formatted(name, name.sort().getSimpleName()));
    }
    replacements.put(name, (Node) replacement);
    filter |= Atom.filterOf(name);
    return this;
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
