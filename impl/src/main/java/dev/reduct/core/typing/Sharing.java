package dev.reduct.core.typing;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.core.Type;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes one node of the equal parts of a large type. Substitution keeps only most of the sharing,
 * and schemes that are built from each other would lose more of it with each {@code let}.
 */
final class Sharing extends Walk {
  private final Map<Node, Node> representatives = new HashMap<>();

  private Sharing() {}

  static Type of(Type type) {
    return ((Node) type).isLight() ? type : new Sharing().apply(type);
  }

  @Override
  protected boolean affects(Node node) {
    return !(node instanceof MultiBinderNode);
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    return representatives.computeIfAbsent(rebuilt, it -> it);
  }
}
