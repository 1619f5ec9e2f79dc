package dev.reduct.binding.internal;

import java.util.function.UnaryOperator;

/** Applies a rule to every part but the binders. The rule sees no index. */
public final class Rewriting extends OpeningWalk {
  private final UnaryOperator<Node> onTheWayDown;
  private final UnaryOperator<Node> onTheWayUp;

  /** Rewrites from the leaves up. */
  public Rewriting(UnaryOperator<Node> rule) {
    this(UnaryOperator.identity(), rule);
  }

  private Rewriting(UnaryOperator<Node> onTheWayDown, UnaryOperator<Node> onTheWayUp) {
    this.onTheWayDown = onTheWayDown;
    this.onTheWayUp = onTheWayUp;
  }

  static Rewriting topDown(UnaryOperator<Node> rule) {
    return new Rewriting(rule, UnaryOperator.identity());
  }

  @Override
  protected Node enter(Node node) {
    return node instanceof BinderNode<?, ?> ? super.enter(node) : onTheWayDown.apply(node);
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (rebuilt instanceof PlainBinder<?, ?> opened) {
      return opened == entered ? node : (Node) BinderNode.closing(opened.label(), opened.body);
    }
    return onTheWayUp.apply(rebuilt);
  }
}
