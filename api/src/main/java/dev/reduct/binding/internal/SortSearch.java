package dev.reduct.binding.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** Looks for a node of one sort, so that what holds none, such as a term's types, stays closed. */
final class SortSearch extends Walk {
  private final NodeBacked<?> syntax;
  private final Set<Node> holders;
  private boolean isFound;

  private SortSearch(NodeBacked<?> syntax, Set<Node> holders) {
    this.syntax = syntax;
    this.holders = holders;
  }

  /**
   * Returns a test of whether a node holds one of the sort. It remembers the way to each find, so
   * that asking at each node of that way does not search it again.
   */
  static Predicate<Node> of(NodeBacked<?> syntax) {
    Set<Node> holders = Collections.newSetFromMap(new IdentityHashMap<>(2));
    return node -> holders.contains(node) || new SortSearch(syntax, holders).findsIn(node);
  }

  private boolean findsIn(Node node) {
    mapped(node);
    return isFound;
  }

  @Override
  protected boolean affects(Node node) {
    // To read a binder's body would do all the work that waits there.
    isFound |= syntax.isOfSort(node instanceof BinderNode<?, ?> it ? it.innermostAsHeld() : node);
    return !isFound;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (isFound) {
      holders.add(node);
    }
    return node;
  }
}
