package dev.reduct.binding.internal;

import java.util.function.Predicate;

/** Measures what instantiation makes, in parts of about the size of a small node. */
public final class Copies extends Walk {
  /** {@link Trimming} may give a binder its own copy of the arguments, which are small. */
  private static final int ARGUMENTS_PER_PART = 3;

  private final boolean entersBinders;
  private final Predicate<Node> counts;
  private long nodes;
  private long edges;

  private Copies(boolean entersBinders, Predicate<Node> counts) {
    this.entersBinders = entersBinders;
    this.counts = counts;
  }

  /** Returns the parts that one instantiation of a binder, of one variable or many, makes. */
  public static long byInstantiating(Object binder) {
    int arity = binder instanceof MultiBinderNode<?, ?> many ? many.arity() : 1;
    Node body = binder instanceof MultiBinderNode<?, ?> many ? many.nested() : (Node) binder;
    for (int i = 0; i < arity; i++) {
      body = ((BinderNode<?, ?>) body).unfilledBody();
    }
    return arity + new Copies(false, node -> true).partsOf(body);
  }

  /**
   * Returns the parts that instantiating all binders in {@code syntax} makes, of those that count.
   */
  public static long within(Object syntax, Predicate<Node> counts) {
    return new Copies(true, counts).partsOf((Node) syntax);
  }

  private long partsOf(Node root) {
    mapped(root);
    // A wide node has a part for each edge, but the first few edges take no room of their own.
    return entersBinders ? nodes : Math.max(nodes, edges - 1 - 2 * nodes);
  }

  @Override
  protected boolean affects(Node node) {
    edges++;
    return !node.isVariable() && (entersBinders || !node.isLocallyClosed());
  }

  @Override
  protected Node enter(Node node) {
    return node instanceof BinderNode<?, ?> && !entersBinders ? NOTHING : node;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (counts.test(node)) {
      if (node instanceof BinderNode<?, ?>) {
        nodes += 1 + Math.min(node.range(), Arguments.NEAR) / ARGUMENTS_PER_PART;
      } else if (!node.isLocallyClosed()) {
        nodes++;
      }
    }
    return node;
  }
}
