package dev.reduct.binding.internal;

/** Looks for a node of one sort, so that what holds none, such as a term's types, stays closed. */
final class SortSearch extends Walk {
  private final NodeBacked<?> syntax;
  private boolean isFound;

  private SortSearch(NodeBacked<?> syntax) {
    this.syntax = syntax;
  }

  static boolean findsIn(Node node, NodeBacked<?> syntax) {
    SortSearch search = new SortSearch(syntax);
    search.mapped(node);
    return search.isFound;
  }

  @Override
  protected boolean affects(Node node) {
    // To read a binder's body would do all the work that waits there.
    isFound |= syntax.isOfSort(node instanceof BinderNode<?, ?> it ? it.innermostAsHeld() : node);
    return !isFound;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    return node;
  }
}
