package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Tree;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A store or a store typing: a tree for each location.
 *
 * @param next the location of the next new cell
 */
public record TreeStore(io.vavr.collection.SortedMap<Integer, Tree> contents, int next) {
  public static final TreeStore NONE = new TreeStore(io.vavr.collection.TreeMap.empty(), 0);

  public TreeStore with(int location, Tree content) {
    return new TreeStore(contents.put(location, content), Math.max(next, location + 1));
  }

  public boolean isEmpty() {
    return contents.isEmpty();
  }

  /** Returns the contents, in the order of their locations. */
  public List<Tree> trees() {
    return isEmpty() ? List.of() : contents.values().toJavaList();
  }

  TreeStore map(UnaryOperator<Tree> change) {
    return contents.isEmpty() ? this : new TreeStore(contents.mapValues(change), next);
  }
}
