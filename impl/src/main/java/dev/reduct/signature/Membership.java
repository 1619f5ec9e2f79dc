package dev.reduct.signature;

import dev.reduct.binding.internal.Node;
import dev.reduct.stack.Depth;
import java.util.List;

/** Tells whether a tree without unknowns is of a sort. A form remembers the answer. */
public final class Membership {
  private final Depth depth;

  public Membership(Depth depth) {
    this.depth = depth;
  }

  public boolean holds(Sort sort, Node node) {
    if (!(node instanceof Form form)) {
      return sort.admits(node);
    }
    Boolean known = form.recall(sort.mark());
    if (known != null) {
      return known;
    }
    for (Sort.Shape shape : sort.shapesOf(form.constructor())) {
      if (hasShape(form, shape)) {
        return form.remember(sort.mark(), true);
      }
    }
    return form.remember(sort.mark(), false);
  }

  private boolean hasShape(Form form, Sort.Shape shape) {
    List<Sort> declared = form.constructor().parts();
    Node[] parts = null;
    for (int i = 0; i < form.size(); i++) {
      Sort wanted = shape.parts().get(i);
      if (i >= declared.size() || wanted != declared.get(i)) {
        parts = parts == null ? form.opened() : parts;
        Node part = parts[i];
        if (!depth.descend(() -> holds(wanted, part))) {
          return false;
        }
      }
    }
    return true;
  }
}
