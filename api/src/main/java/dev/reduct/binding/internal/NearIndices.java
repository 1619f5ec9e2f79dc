package dev.reduct.binding.internal;

/** Finds which of the loose indices below {@link Arguments#NEAR} occur in a node. */
final class NearIndices extends Walk {
  private static final int MOST_VISITS = 4_096;

  private long found;
  private int visits;
  private int binders;

  private NearIndices() {}

  /** Returns a bit for each index that occurs; every bit, if the search would be long. */
  static long of(Node node) {
    NearIndices search = new NearIndices();
    search.mapped(node);
    return search.visits > MOST_VISITS ? -1L : search.found;
  }

  @Override
  protected boolean affects(Node node) {
    return node.range() > binders && visits <= MOST_VISITS;
  }

  @Override
  protected int level() {
    return binders;
  }

  @Override
  protected Node enter(Node node) {
    visits++;
    if (node instanceof BinderNode<?, ?>) {
      binders++;
    }
    return node;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    int index = node.range() - 1 - binders;
    if (node instanceof BinderNode<?, ?>) {
      binders--;
    } else if (node.isVariable() && index < Arguments.NEAR) {
      found |= 1L << index;
    }
    return node;
  }
}
