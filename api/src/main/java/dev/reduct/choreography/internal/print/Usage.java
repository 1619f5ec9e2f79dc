package dev.reduct.choreography.internal.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds out which binders are used. Asking about one also settles those inside it. */
final class Usage extends Mapper {
  private final IdentityHashMap<Binder<?, ?>, Boolean> known = new IdentityHashMap<>();
  private final List<Binder<?, ?>> around = new ArrayList<>();
  private final Depth depth = new Depth();

  boolean isUsed(Binder<?, ?> binder) {
    if (!known.containsKey(binder)) {
      visit(binder);
    }
    return known.getOrDefault(binder, false);
  }

  @Override
  protected Node mapped(Node node) {
    if (node.isLocallyClosed()) {
      return node;
    }
    if (node instanceof Binder<?, ?> binder) {
      depth.run(() -> visit(binder));
    } else if (!node.isVariable()) {
      depth.descend(() -> node.map(this));
    } else if (node.range() <= around.size()) {
      known.put(around.get(around.size() - node.range()), true);
    }
    return node;
  }

  private void visit(Binder<?, ?> binder) {
    known.put(binder, false);
    around.add(binder);
    mapped(BinderNode.of(binder).indexedNode());
    around.removeLast();
  }
}
