package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Leaf.Literal;

/**
 * A store or a store typing: a tree for each location.
 *
 * @param next the location of the next new cell
 */
public record Cells(io.vavr.collection.SortedMap<Integer, Node> contents, int next) {
  public static final Cells NONE = new Cells(io.vavr.collection.TreeMap.empty(), 0);

  public Cells with(int location, Node content) {
    return new Cells(contents.put(location, content), Math.max(next, location + 1));
  }

  public boolean isEmpty() {
    return contents.isEmpty();
  }

  Node asTree() {
    return new Literal(Sorts.OPAQUE, this, null);
  }

  static Node keyOf(int location) {
    return new Literal(Sorts.OPAQUE, location, null);
  }

  /** Relates a store, a location and its content. */
  static boolean read(Solver solver, Node[] it) {
    return solver.whenGround(
        new Node[] {it[0], it[1]},
        known ->
            Trees.datum(known[0], Cells.class)
                .contents
                .get(Trees.datum(known[1], Integer.class))
                .exists(content -> solver.unify(it[2], content)));
  }

  /**
   * Relates those and the store after writing: to a new cell, if the rule has not said to which.
   */
  static boolean write(Solver solver, Node[] it) {
    return solver.whenGround(
        new Node[] {it[0], it[2]},
        known -> {
          Cells store = Trees.datum(known[0], Cells.class);
          boolean isNew = Unknown.follow(it[1]) instanceof Unknown;
          int location = isNew ? store.next : Trees.datum(Unknown.follow(it[1]), Integer.class);
          return (isNew || store.contents.containsKey(location))
              && solver.unify(it[1], keyOf(location))
              && solver.unify(it[3], store.with(location, known[1]).asTree());
        });
  }
}
