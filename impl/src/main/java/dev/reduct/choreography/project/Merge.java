package dev.reduct.choreography.project;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.internal.Offer;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** E1 ⊔ E2. Names and positions come from the left. */
public record Merge(Depth depth) {
  public Option<Behaviour> of(Behaviour left, Behaviour right) {
    return Option.of((Behaviour) merge((Node) left, (Node) right));
  }

  private @Nullable Node merge(Node left, Node right) {
    if (left == right) {
      return left;
    }
    return depth.<@Nullable Node>descend(
        () ->
            switch (left) {
              case BinderNode<?, ?> it ->
                  right instanceof BinderNode<?, ?> other ? binders(it, other) : null;
              case Behaviour.Allow it ->
                  right instanceof Behaviour.Allow other ? allows(it, other) : null;
              default -> holdsNoAllow(left) ? whenEqual(left, right) : partwise(left, right);
            });
  }

  private static boolean holdsNoAllow(Node node) {
    return node.isVariable()
        || node instanceof Local
        || node instanceof LocalType
        || node instanceof BehaviourType;
  }

  private static @Nullable Node whenEqual(Node left, Node right) {
    return left.equals(right) ? left : null;
  }

  private @Nullable Node allows(Behaviour.Allow left, Behaviour.Allow right) {
    if (!left.sender().equals(right.sender()) || !left.type().equals(right.type())) {
      return null;
    }
    SortedMap<String, Behaviour> branches = new TreeMap<>(left.branches());
    for (Map.Entry<String, Behaviour> branch : right.branches().entrySet()) {
      Node merged =
          merge(
              (Node) branches.getOrDefault(branch.getKey(), branch.getValue()),
              (Node) branch.getValue());
      if (merged == null) {
        return null;
      }
      branches.put(branch.getKey(), (Behaviour) merged);
    }
    return Offer.of(left.sender(), left.type(), branches, PlacedNode.spanOf(left));
  }

  @SuppressWarnings("unchecked") // Binders at the same place of like nodes bind the same sort.
  private <V> @Nullable Node binders(BinderNode<V, ?> left, BinderNode<?, ?> right) {
    BinderNode<V, ?> other = (BinderNode<V, ?>) right;
    // If the left binder is a wildcard, take the right one's name, since its branch may use it.
    Name<V> name = (left.hint().equals("_") ? other : left).freshName();
    Node body = merge((Node) left.openWith(name), (Node) other.openWith(name));
    return body == null ? null : (Node) BinderNode.closing(name, body);
  }

  private @Nullable Node partwise(Node left, Node right) {
    if (left.getClass() != right.getClass() || !left.data().equals(right.data())) {
      return null;
    }
    List<Node> lefts = left.children();
    List<Node> rights = right.children();
    if (lefts.size() != rights.size()) {
      return null;
    }
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      Node part = merge(lefts.get(i), rights.get(i));
      if (part == null) {
        return null;
      }
      merged.add(part);
    }
    return left.withChildren(merged);
  }
}
