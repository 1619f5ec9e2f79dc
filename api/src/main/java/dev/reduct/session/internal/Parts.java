package dev.reduct.session.internal;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lists the nodes of a piece of syntax, without opening its binders. */
public final class Parts {

  private Parts() {}

  /** Returns the roots and all below them, in written order. A shared node comes once. */
  public static List<Node> within(List<?> roots) {
    List<Node> all = new ArrayList<>();
    Set<Node> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> pending = new ArrayDeque<>();
    roots.forEach(root -> pending.add((Node) root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (met.add(node)) {
        all.add(node);
        node.children().reversed().forEach(pending::push);
      }
    }
    return all;
  }

  /** Returns the types directly below {@code type}, in written order. No binder is opened. */
  public static List<SessionType> ofType(SessionType type) {
    List<SessionType> types = new ArrayList<>();
    for (Node part : ((Node) type).children()) {
      types.add((SessionType) (part instanceof BinderNode<?, ?> it ? it.indexedBody() : part));
    }
    return types;
  }
}
