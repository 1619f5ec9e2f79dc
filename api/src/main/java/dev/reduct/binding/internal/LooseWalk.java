package dev.reduct.binding.internal;

/** A walk over the nodes that hold a loose index. It counts the binders on its way down. */
public abstract class LooseWalk extends Walk {
  /** How many binders lie around the current node. A smaller index is not loose. */
  protected int binders;

  /** Returns what takes the place of {@code variable}, whose index at the root is given. */
  protected Node replaced(Node variable, int index) {
    return variable;
  }

  @Override
  protected boolean affects(Node node) {
    return node.range() > binders;
  }

  @Override
  protected final int level() {
    return binders;
  }

  @Override
  protected Node enter(Node node) {
    if (node instanceof BinderNode<?, ?>) {
      binders++;
    }
    return node;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node instanceof BinderNode<?, ?>) {
      binders--;
    }
    return node.isVariable() ? replaced(node, node.range() - 1 - binders) : rebuilt;
  }
}
