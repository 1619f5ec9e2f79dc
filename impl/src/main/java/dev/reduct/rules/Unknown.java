package dev.reduct.rules;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree that a search has yet to find. It is never under a closed binder. */
public final class Unknown extends Node {
  record Waiting(Search.Suspension suspension, @Nullable Waiting earlier) {}

  final Sort sort;
  @Nullable Node value;
  @Nullable Waiting waiting;

  public Unknown(Sort sort) {
    super(Summary.placeholder());
    this.sort = sort;
  }

  /** Returns {@code node}, or what it has been found to be. */
  public static Node follow(Node node) {
    Node at = node;
    while (at instanceof Unknown unknown && unknown.value != null) {
      at = unknown.value;
    }
    return at;
  }

  /** Returns a new name for each part that is a bound one, and an unknown for each other. */
  public static Node[] partsOf(Sort.Shape shape) {
    Binding binding = shape.constructor().binding();
    Node[] parts = new Node[shape.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      Sort sort = shape.parts().get(i);
      boolean isName = binding != null && binding.isSite(i) && sort.leaves() == Sort.Leaves.NAMES;
      parts[i] = isName ? Var.fresh(sort, sort.stem()) : new Unknown(sort);
    }
    return parts;
  }

  /** Returns the goals of one class that wait for this, the oldest first. */
  public <T> List<T> waiters(Class<T> kind) {
    List<T> found = new ArrayList<>(0);
    for (Waiting it = waiting; it != null; it = it.earlier) {
      if (!it.suspension.isOver && kind.isInstance(it.suspension.resume)) {
        found.add(kind.cast(it.suspension.resume));
      }
    }
    return found.reversed();
  }

  public Sort sort() {
    return sort;
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return this == other;
  }
}
