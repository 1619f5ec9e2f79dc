package dev.reduct.session.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lists the nodes of a piece of syntax, without opening its binders. */
public final class Parts extends Mapper {
  private final List<Node> children = new ArrayList<>();

  private Parts() {}

  /** Returns the roots and all below them, in written order. A shared node comes once. */
  public static List<Node> within(List<?> roots) {
    List<Node> all = new ArrayList<>();
    Set<Node> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> pending = new ArrayDeque<>();
    roots.forEach(root -> pending.add((Node) root));
    Parts parts = new Parts();
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (met.add(node)) {
        all.add(node);
        node.map(parts);
        while (!parts.children.isEmpty()) {
          pending.push(parts.children.removeLast());
        }
      }
    }
    return all;
  }

  @Override
  protected Node mapped(Node part) {
    children.add(part);
    return part;
  }
}
